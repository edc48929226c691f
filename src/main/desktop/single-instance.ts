import { existsSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { app } from 'electron';
import { freeBytesAt, makeSpareFolder, spareFoldersOf } from '../disk/spare-folder';

/*
 * Chromium's lock for one instance is a few links in the profile folder and a socket in the temporary folder. On a full
 * disk it cannot make them, and answers as if another instance were running. The lock then goes to a spare folder.
 */

/** Enough for the lock, and for what Chromium stores in one session. */
const SPARE_BYTES = 4 * 1024 * 1024;

/** False when another instance runs. That one has then been handed `launch`. */
export function becomeTheInstance(launch: object): boolean {
  if (process.platform === 'win32') return app.requestSingleInstanceLock(launch);
  const profile = profileFolder();
  const lockIn = (folder: string): boolean => {
    app.setPath('userData', folder);
    const isLocked = app.requestSingleInstanceLock(launch);
    app.setPath('userData', profile);
    return isLocked;
  };

  // One that started on a full disk may still run, now that there is room.
  for (const spare of spareFoldersOf(profile).filter(hasSocket)) {
    if (!lockIn(spare)) return false;
    app.releaseSingleInstanceLock();
  }
  if (existsSync(profile) && lockIn(profile)) return true;
  const lacksRoom = !existsSync(profile) || isFull(profile) || isFull(tmpdir());
  const spare = lacksRoom && !hasSocket(profile) && makeSpareFolder(profile, SPARE_BYTES);
  if (!spare) return false;
  app.setPath('sessionData', spare);
  // The socket needs room too.
  if (isFull(tmpdir())) process.env.TMPDIR = dirname(spare);
  return lockIn(spare);
}

const isFull = (folder: string): boolean => freeBytesAt(folder) < SPARE_BYTES;
const hasSocket = (folder: string): boolean => existsSync(join(folder, 'SingletonSocket'));

function profileFolder(): string {
  const given = app.commandLine.getSwitchValue('user-data-dir');
  if (given && !existsSync(given)) return resolve(given);
  try {
    return app.getPath('userData');
  } catch {
    // Electron names no folder that it cannot make.
    const { XDG_CONFIG_HOME } = process.env;
    const linux = XDG_CONFIG_HOME || join(homedir(), '.config');
    return join(process.platform === 'darwin' ? join(homedir(), 'Library/Application Support') : linux, app.name);
  }
}
