import { execFile } from 'node:child_process';
import { dirname } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { Mounts } from '../../disk/mounts';
import { freeBytesAt } from '../../disk/spare-folder';
import { statAt } from '../../disk/stat-at';

/** The journal and other small writes take a little of the gain. */
const NOISE = { share: 0.05, bytes: 256 * 1024 };
const SYNC_PATIENCE_MS = 5000;
const LOOKS = 10;
const PAUSE_MS = 50;

/**
 * Notes the free space on the disks of these paths. The function that it returns tells how much that has grown since,
 * as `df` would, or null when no disk tells. Other programs' writes count too.
 */
export function watchFreeSpace(paths: string[]): (expected: number) => Promise<number | null> {
  const mounts = new Mounts();
  const roots = new Set(paths.map((path) => mounts.rootOf(dirname(path))));
  // A bind mount shows the free space of the disk that it is a part of.
  const disks = [...new Map([...roots].map((root) => [statAt(root)?.dev, root])).values()];
  const before = disks.map(freeBytesOrNaN);
  const growth = () => {
    const changes = disks.map((disk, at) => freeBytesOrNaN(disk) - (before[at] ?? NaN)).filter(Number.isFinite);
    return changes.length > 0 ? changes.reduce((sum, change) => sum + change) : null;
  };
  return async (expected) => {
    const isShort = () => (growth() ?? Infinity) < expected - Math.max(expected * NOISE.share, NOISE.bytes);
    // XFS frees blocks in the background, and btrfs only with its next commit.
    if (isShort()) await commit(disks);
    for (let look = 0; look < LOOKS && isShort(); look++) await delay(PAUSE_MS);
    return growth();
  };
}

/** Through a program, which unlike the system call can be given up on. */
function commit(disks: string[]): Promise<unknown> {
  if (process.platform !== 'linux') return Promise.resolve();
  return new Promise((resolve) => execFile('sync', ['-f', ...disks], { timeout: SYNC_PATIENCE_MS }, resolve));
}

function freeBytesOrNaN(folder: string): number {
  try {
    return freeBytesAt(folder);
  } catch {
    return NaN;
  }
}
