import { dirname } from 'node:path';
import { Mounts } from '../../disk/mounts';
import { freeBytesAt } from '../../disk/spare-folder';
import { statAt } from '../../disk/stat-at';

/**
 * Notes the free space on the disks of these paths, and returns a function that tells how much it has grown since, as
 * `df` would. Other programs' writes count too. The answer is null when no disk tells.
 */
export function watchFreeSpace(paths: string[]): () => number | null {
  const mounts = new Mounts();
  const roots = new Set(paths.map((path) => mounts.rootOf(dirname(path))));
  // A bind mount shows the free space of the disk that it is a part of.
  const disks = new Map([...roots].map((root) => [statAt(root)?.dev, root]));
  const read = () => [...disks.values()].map(freeBytesOrNaN);
  const before = read();
  return () => {
    const changes = read()
      .map((after, at) => after - (before[at] ?? NaN))
      .filter(Number.isFinite);
    return changes.length > 0 ? changes.reduce((sum, change) => sum + change) : null;
  };
}

function freeBytesOrNaN(folder: string): number {
  try {
    return freeBytesAt(folder);
  } catch {
    return NaN;
  }
}
