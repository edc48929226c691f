import { statfsSync, type StatsFs } from 'node:fs';
import { fsPath } from './raw-path';

/** In bytes, as `df` gives them. `used` and `free` add up to less than `total` where blocks are reserved for root. */
export interface DiskSpace {
  total: number;
  used: number;
  free: number;
}

export function spaceFrom({ blocks, bfree, bavail, bsize }: StatsFs): DiskSpace {
  return { total: blocks * bsize, used: (blocks - bfree) * bsize, free: bavail * bsize };
}

/** Of the disk that holds a path. Throws what the system reports. */
export function spaceOf(path: string): DiskSpace {
  return spaceFrom(statfsSync(fsPath(path)));
}
