import { readFileSync, unlinkSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { errorCode } from '../../disk/fs-error';
import { encodePath, fsPath } from '../../disk/raw-path';
import { statAt } from '../../disk/stat-at';
import { withOpen } from '../transfer/disk';
import { NameTaken } from '../transfer/safe-rename';
import { localTime } from './local-time';

/* Each item in a trash's `files` folder has a file in its `info` folder that tells the desktop where it came from. */

export const INFO_SUFFIX = '.trashinfo';

export function infoPathOf(trashed: string): string {
  return join(dirname(dirname(trashed)), 'info', basename(trashed) + INFO_SUFFIX);
}

/** Creating this file is how programs that share a trash claim a name in it. */
export function writeTrashInfo(trashed: string, recordedPath: string): void {
  const text = `[Trash Info]\nPath=${percentEncoded(recordedPath)}\nDeletionDate=${localTime()}\n`;
  try {
    withOpen(infoPathOf(trashed), 'wx', (descriptor) => writeFileSync(descriptor, text), 0o600);
  } catch (error) {
    if (errorCode(error) === 'EEXIST') throw new NameTaken();
    removeTrashInfo(trashed, recordedPath);
    throw error;
  }
}

/** An info file that is missing, or that a crash left without its text, says nothing against the item being ours. */
export function isTrashedFromElsewhere(trashed: string, original: string): boolean {
  const infoPath = infoPathOf(trashed);
  if (!statAt(infoPath)?.isFile()) return false;
  const recorded = /^Path=(.*)\n/m.exec(readFileSync(fsPath(infoPath), 'latin1'))?.[1];
  if (recorded === undefined) return false;
  const ours = percentEncoded(original);
  return ours !== recorded && !ours.endsWith(`/${recorded}`);
}

/** Only for an info file that is known to be ours. */
export function dropTrashInfo(trashed: string): void {
  unlinkSync(fsPath(infoPathOf(trashed)));
}

/** Does nothing while there is an item for it to describe. */
export function removeTrashInfo(trashed: string, original: string): void {
  try {
    if (!statAt(trashed) && !isTrashedFromElsewhere(trashed, original)) dropTrashInfo(trashed);
  } catch {
    // An info file without an item harms nothing, and goes when the trash is emptied.
  }
}

function percentEncoded(path: string): string {
  return encodePath(path)
    .toString('latin1')
    .replace(/[^\w/.~-]/g, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`);
}
