import { dirname } from 'node:path';
import { readMountTable } from './mount-table';
import { statAt } from './stat-at';

/** Reading the table for each of many thousand items would cost more than the action. */
const TABLE_LIFE_MS = 250;

export const HOLDS_MOUNT = 'Another disk is mounted inside it';

/**
 * Where disks are mounted. On Linux the kernel's table tells, since a bind mount has the same device number as its
 * surroundings. Elsewhere device numbers do.
 */
export class Mounts {
  private points = new Set<string>();
  private holders = new Set<string>();
  private readonly roots = new Map<string, string>();
  private readonly volumes = new Map<string, string>();
  private readAt = -Infinity;

  /** A review touches nothing, and so can do with the table as it was at first. */
  constructor(private readonly tableLifeMs = TABLE_LIFE_MS) {}

  /** The root of the disk on which a folder is, or would be made. */
  rootOf(folder: string): string {
    this.refresh();
    let root = this.roots.get(folder);
    if (root === undefined) {
      root = this.isRoot(folder) ? folder : this.rootOf(dirname(folder));
      this.roots.set(folder, root);
    }
    return root;
  }

  /** The top of the part of a disk within which things can be renamed: its root, or a btrfs subvolume in it. */
  volumeOf(folder: string): string {
    const root = this.rootOf(folder);
    let top = this.volumes.get(folder);
    if (top === undefined) {
      top = folder === root || hasOwnDevice(folder) ? folder : this.volumeOf(dirname(folder));
      this.volumes.set(folder, top);
    }
    return top;
  }

  /** Also true for a file that is mounted on its own. */
  isRoot(path: string): boolean {
    this.refresh();
    if (dirname(path) === path) return true;
    return this.points.size > 0 ? this.points.has(path) : hasOwnDevice(path);
  }

  /** Whether a path that `rootOf` once gave still has a disk. A Windows drive is a root even when it is gone. */
  isConnected(root: string): boolean {
    return this.isRoot(root) && statAt(root) !== null;
  }

  /** Knows only what the table says. A walk of the folder finds the others by their device. */
  holdsMount(folder: string): boolean {
    this.refresh();
    return this.holders.has(folder);
  }

  private refresh(): void {
    if (performance.now() - this.readAt < this.tableLifeMs) return;
    this.readAt = performance.now();
    this.roots.clear();
    this.volumes.clear();
    this.points = new Set(readMountTable().map(({ point }) => point));
    this.holders = new Set();
    for (let point of this.points) {
      while (dirname(point) !== point) this.holders.add((point = dirname(point)));
    }
  }
}

function hasOwnDevice(path: string): boolean {
  const stat = statAt(path);
  return stat !== null && stat.isDirectory() && stat.dev !== statAt(dirname(path))?.dev;
}
