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
