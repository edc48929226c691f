import { closeSync, mkdirSync, openSync, renameSync, rmdirSync, unlinkSync } from 'node:fs';
import { errorCode } from '../../disk/fs-error';
import { fsPath } from '../../disk/raw-path';
import { statAt } from '../../disk/stat-at';

/*
 * rename(2) replaces what it finds, and Node has no RENAME_NOREPLACE. So the name is first claimed with an empty
 * placeholder, which the system creates only if the name is free, and the rename replaces that. A program that writes
 * to this very name between the two calls would lose its file. link-then-unlink has the worse race, on the source: it
 * would delete a file that an editor saves in between.
 *
 * The placeholder cannot be read, which lets recovery tell it from somebody's empty file.
 */
const FILE_MODE = 0o200;
const FOLDER_MODE = 0o300;

export class NameTaken extends Error {
  constructor() {
    super('That name is already taken');
  }
}

export function renameWithoutOverwrite(from: string, to: string, isFolder: boolean): void {
  // Windows never renames onto a folder, so there a folder can have no placeholder and needs none.
  if (isFolder && process.platform === 'win32') return renameIfFree(from, to);
  claim(to, isFolder);
  try {
    renameSync(fsPath(from), fsPath(to));
  } catch (error) {
    // A network share may report an error for a rename that it made. Then the item itself is at `to`.
    if (isPlaceholder(to) || statAt(from)) removeIfEmpty(to);
    throw error;
  }
}

/** For a name that is claimed by other means. */
export function renameIfFree(from: string, to: string): void {
  if (statAt(to)) throw new NameTaken();
  renameSync(fsPath(from), fsPath(to));
}

/** Removes the placeholder that a kill between the two calls left behind. */
export function removePlaceholder(path: string): void {
  if (isPlaceholder(path)) removeIfEmpty(path);
}

function isPlaceholder(path: string): boolean {
  const stat = statAt(path);
  return stat !== null && (stat.mode & 0o777) === (stat.isDirectory() ? FOLDER_MODE : FILE_MODE);
}

function claim(path: string, isFolder: boolean): void {
  try {
    if (isFolder) mkdirSync(fsPath(path), FOLDER_MODE);
    else closeSync(openSync(fsPath(path), 'wx', FILE_MODE));
  } catch (error) {
    // Windows says EPERM when the name is a folder's.
    throw errorCode(error) === 'EEXIST' || (errorCode(error) === 'EPERM' && statAt(path)) ? new NameTaken() : error;
  }
}

function removeIfEmpty(path: string): void {
  const stat = statAt(path);
  if (stat?.isFile() && stat.size === 0) unlinkSync(fsPath(path));
  if (!stat?.isDirectory()) return;
  try {
    rmdirSync(fsPath(path));
  } catch (error) {
    if (errorCode(error) !== 'ENOTEMPTY') throw error;
  }
}
