import { accessSync, constants, mkdirSync, type Stats } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { fsPath } from '../../disk/raw-path';
import { Skip } from '../control';
import { statAt } from '../../disk/stat-at';
import { eventualRealPath, nearestExisting } from '../transfer/disk';
import type { Mounts } from '../../disk/mounts';

const STICKY = 0o1000;

export class NoTrash extends Skip {
  constructor() {
    super('Its disk has no usable trash');
  }
}

export interface TrashFolder {
  /** Where the items go. */
  files: string;
  /** The root of the disk, for a disk's own trash. Null for the home trash. */
  top: string | null;
}

export function homeTrashOf(dataHome: string): string {
  return eventualRealPath(join(dataHome, 'Trash'));
}

/** A disk's own trash records relative paths, which stay true wherever the disk is mounted next. */
export function recordedPathOf(path: string, { top }: TrashFolder): string {
  return top === null ? path : relative(top, path);
}

/** Chooses the trash for each disk as the freedesktop.org Trash specification says. */
export class TrashFolders {
  private readonly byDisk = new Map<string, TrashFolder | null>();

  constructor(
    private readonly homeTrash: string,
    private readonly mounts: Pick<Mounts, 'rootOf'>,
    /** A review only looks whether a trash could be made. */
    private readonly purpose: 'look' | 'make',
  ) {}

  /** Throws `NoTrash`. An item is never copied to the trash of another disk, which it might fill. */
  for(path: string): TrashFolder {
    const disk = this.mounts.rootOf(dirname(path));
    if (!this.byDisk.has(disk)) this.byDisk.set(disk, this.choose(disk));
    const trash = this.byDisk.get(disk);
    if (!trash) throw new NoTrash();
    return trash;
  }

  private choose(disk: string): TrashFolder | null {
    if (disk === this.mounts.rootOf(this.homeTrash)) {
      return this.isUsable(this.homeTrash, () => true) ? { files: join(this.homeTrash, 'files'), top: null } : null;
    }
    const user = process.geteuid?.();
    const shared = statAt(join(disk, '.Trash'));
    const candidates = [join(disk, `.Trash-${user}`)];
    if (shared?.isDirectory() && shared.mode & STICKY) candidates.unshift(join(disk, '.Trash', String(user)));
    // On a shared disk, somebody else could have made the folder in order to receive our files.
    const folder = candidates.find((candidate) => this.isUsable(candidate, (stat) => stat.uid === user));
    return folder ? { files: join(folder, 'files'), top: disk } : null;
  }

  private isUsable(trash: string, isTrusted: (stat: Stats) => boolean): boolean {
    try {
      return [trash, join(trash, 'files'), join(trash, 'info')].every((folder) => {
        if (this.purpose === 'make' && !statAt(folder)) mkdirSync(fsPath(folder), { recursive: true, mode: 0o700 });
        const stat = statAt(folder);
        accessSync(fsPath(nearestExisting(folder)), constants.W_OK | constants.X_OK);
        return !stat || (stat.isDirectory() && isTrusted(stat));
      });
    } catch {
      return false;
    }
  }
}
