import { join, relative } from 'node:path';
import { statAt } from '../../disk/stat-at';
import { eventualRealPath } from '../transfer/disk';

/* The trash of Linux desktops, as the freedesktop.org Trash specification describes it. */

const STICKY = 0o1000;

export interface DesktopTrash {
  kind: 'desktop';
  /** It holds `files` and `info`. */
  folder: string;
  /** The top of the disk, for a disk's own trash. Null for the home trash. */
  volume: string | null;
}

export function homeTrashOf(dataHome: string): string {
  return eventualRealPath(join(dataHome, 'Trash'));
}

/** Where a disk other than the home disk may have this user's trash, best first. */
export function diskTrashesOf(volume: string): string[] {
  const user = process.geteuid?.();
  const shared = statAt(join(volume, '.Trash'));
  const isShared = shared?.isDirectory() && shared.mode & STICKY;
  return [...(isShared ? [join(volume, '.Trash', String(user))] : []), join(volume, `.Trash-${user}`)];
}

/** A disk's own trash records relative paths, which stay true wherever the disk is mounted next. */
export function recordedPathOf(path: string, { volume }: DesktopTrash): string {
  return volume === null ? path : relative(volume, path);
}
