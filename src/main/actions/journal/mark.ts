import { lstatSync, statfsSync } from 'node:fs';
import { dirname } from 'node:path';
import { fsPath } from '../../disk/raw-path';
import { kindOf } from '../../disk/read-directory';
import { statAt } from '../../disk/stat-at';
import type { Mark } from './journal-records';

/** Linux makes up inode numbers anew at each mount of FAT and exFAT, and may for FUSE and SMB. */
const FLEETING_INODES = new Set([0x4d44, 0x2011bab0, 0x65735546, 0xff534d42, 0xfe534d42]);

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
  const isUnedited = now.size === mark.size && now.modified === mark.modified;
  if (now.inode === mark.inode) return isUnedited || (now.born === mark.born && mark.born !== '0');
  return isUnedited && process.platform === 'linux' && FLEETING_INODES.has(statfsSync(fsPath(dirname(path))).type);
}
