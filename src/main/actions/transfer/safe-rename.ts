import { closeSync, mkdirSync, openSync, renameSync, rmdirSync, unlinkSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileSystemOf, isForeign } from '../../disk/file-system';
import { errorCode } from '../../disk/fs-error';
import { fsPath } from '../../disk/raw-path';
import { statAt } from '../../disk/stat-at';
import { renameNoReplace } from '../../disk/system-calls';

/*
 * A plain rename replaces what it finds. Linux has one that does not, on most disks. Elsewhere the name is first claimed
 * with an empty placeholder, which the system creates only if the name is free, and the rename replaces that. A program
 * that writes to this very name between the two calls would lose its file. link-then-unlink has the worse race, on the
 * source: it would delete a file that an editor saves in between.
 *
 * The placeholder cannot be read, which lets recovery tell it from somebody's empty file. On a disk without modes a
 * crash would leave it behind for good, so there the name is only looked at, just before the rename.
 */
const FILE_MODE = 0o200;
const FOLDER_MODE = 0o300;

export class NameTaken extends Error {
  constructor() {
    super('That name is already taken');
  }
}

export function renameWithoutOverwrite(from: string, to: string, isFolder: boolean): void {
  if (renameAtomically(from, to)) return;
  if (process.platform === 'win32' || isForeign(fileSystemOf(dirname(to)))) return renameIfFree(from, to);
  claim(to, isFolder);
  try {
    renameSync(fsPath(from), fsPath(to));
  } catch (error) {
    // A network share may report an error for a rename that it made. Then the item itself is at `to`.
    if (isPlaceholder(to) || statAt(from)) removeIfEmpty(to);
    throw error;
  }
}

/** How a system, a disk or a sandbox says that it has no such call. */
const NO_SUCH_CALL = new Set(['ENOSYS', 'EINVAL', 'ENOTSUP', 'EPERM']);

/** False where that cannot be done. */
function renameAtomically(from: string, to: string): boolean {
  try {
    renameNoReplace(from, to);
    return true;
  } catch (error) {
    if (NO_SUCH_CALL.has(errorCode(error) ?? '')) return false;
    throw errorCode(error) === 'EEXIST' ? new NameTaken() : error;
  }
}

function renameIfFree(from: string, to: string): void {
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
    throw errorCode(error) === 'EEXIST' ? new NameTaken() : error;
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
