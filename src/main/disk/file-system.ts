import { statfsSync } from 'node:fs';
import { fsPath } from './raw-path';

/** The numbers by which Linux's `statfs` names the file systems that matter here. */
const LINUX_TYPES = {
  0xef53: 'ext',
  0x58465342: 'xfs',
  0x9123683e: 'btrfs',
  0x2fc12fc1: 'zfs',
  0xca451a4e: 'bcachefs',
  0xf2f52010: 'f2fs',
  0x01021994: 'tmpfs',
  0x4d44: 'fat',
  0x2011bab0: 'exfat',
  0x65735546: 'fuse',
  0xff534d42: 'smb',
  0xfe534d42: 'smb',
} as const;

export type FileSystem = (typeof LINUX_TYPES)[keyof typeof LINUX_TYPES];

/** Of the disk that holds a path, on Linux. Null for any other, on other systems, and when it cannot be told. */
export function fileSystemOf(path: string): FileSystem | null {
  if (process.platform !== 'linux') return null;
  try {
    // Node gives the larger numbers as negative ones on some processors.
    const type = Number(BigInt.asUintN(32, statfsSync(fsPath(path), { bigint: true }).type));
    return (LINUX_TYPES as Record<number, FileSystem>)[type] ?? null;
  } catch {
    return null;
  }
}

const SHARING = new Set<FileSystem | null>(['xfs', 'btrfs', 'zfs', 'bcachefs']);

/**
 * Whether files on this path's disk may share their blocks with clones or snapshots, so that removing them can free
 * less than their size. On macOS that is APFS, which nearly every disk there has.
 */
export function mayShareBlocks(path: string): boolean {
  return process.platform === 'darwin' || SHARING.has(fileSystemOf(path));
}

const NATIVE = new Set<FileSystem | null>(['ext', 'xfs', 'btrfs', 'zfs', 'bcachefs', 'f2fs', 'tmpfs']);
const FOREIGN = new Set<FileSystem | null>(['fat', 'exfat', 'fuse', 'smb']);

/** It holds all that a file on Linux can have, and a file keeps its inode number for life. */
export const isLinuxNative = (fileSystem: FileSystem | null): boolean => NATIVE.has(fileSystem);

/** Linux may make up its modes, and its inode numbers anew at each mount. */
export const isForeign = (fileSystem: FileSystem | null): boolean => FOREIGN.has(fileSystem);

/** FAT stores a time in steps of two seconds, and none before 1980. */
export const COARSEST_TIME_MS = 2000;
const FIRST_FAT_TIME = Date.UTC(1980, 0, 2);

/** Whether two times, in milliseconds, are one on FAT. A time before 1980 becomes that year at the next mount. */
export function isSameStoredTime(first: number, second: number): boolean {
  return Math.max(first, FIRST_FAT_TIME) === Math.max(second, FIRST_FAT_TIME);
}
