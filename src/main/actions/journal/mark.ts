import { lstatSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileSystemOf, isForeign, isLinuxNative, isSameStoredTime } from '../../disk/file-system';
import { fsPath } from '../../disk/raw-path';
import { kindOf } from '../../disk/read-directory';
import { statAt } from '../../disk/stat-at';
import type { Mark } from './journal-records';

export function markOf(path: string): Mark {
  const stat = lstatSync(fsPath(path), { bigint: true });
  return {
    kind: kindOf(stat),
    inode: String(stat.ino),
    size: Number(stat.size),
    modified: String(stat.mtimeNs),
    born: String(stat.birthtimeNs),
  };
}

/**
 * Whether a path holds the item that was marked, even if it was edited in place since. Device numbers change at a
 * restart, so they are no part of it. An inode number alone is not enough, because it is given out again.
 */
export function isMarked(path: string, mark: Mark): boolean {
  if (!statAt(path)) return false;
  const now = markOf(path);
  if (now.kind !== mark.kind) return false;
  // A folder's own size is the disk's affair, and on NTFS differs from one mount to the next.
  const hasSameSize = now.kind === 'folder' || now.size === mark.size;
  const isUnedited = hasSameSize && now.modified === mark.modified;
  const hasSameBirth = now.born === mark.born && mark.born !== '0';
  if (now.inode === mark.inode && (isUnedited || hasSameBirth)) return true;

  const fileSystem = fileSystemOf(dirname(path));
  if (isForeign(fileSystem)) return hasSameSize && isSameStoredTime(millisecondsOf(now), millisecondsOf(mark));
  // On FAT, Windows and macOS number a file by where its name is stored, so a rename gives it another number.
  return !isLinuxNative(fileSystem) && isUnedited && hasSameBirth;
}

const millisecondsOf = ({ modified }: Mark): number => Number(modified) / 1e6;
