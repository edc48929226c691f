import { basename, dirname } from 'node:path';
import { realPathOf } from '../disk/real-path';
import { statAt } from '../disk/stat-at';

/** Protocols differ in how finely they report a time. */
const SAME_MOMENT_MS = 1;

function isOneItem(path: string, otherPath: string): boolean {
  const [stat, other] = [statAt(path), statAt(otherPath)];
  if (!stat || !other) return false;
  if (stat.dev === other.dev) return stat.ino === 0 ? path === otherPath : stat.ino === other.ino;
  // A union of disks, or a share that is mounted twice, shows one item under two device numbers. Its change time
  // gives it away, since no copy can be given that of its original.
  return Math.abs(stat.ctimeMs - other.ctimeMs) < SAME_MOMENT_MS && Math.abs(stat.mtimeMs - other.mtimeMs) < 1000;
}

/**
 * Whether two paths are two views of one name, as through a link or another mount: removing one would remove both.
 * Hard links are two names.
 */
export function isSecondView(path: string, otherPath: string): boolean {
  if (!isOneItem(path, otherPath)) return false;
  const stat = statAt(path);
  const isSameDevice = stat?.dev === statAt(otherPath)?.dev;
  if (stat?.isDirectory() || (isSameDevice && stat?.nlink === 1)) return true;
  if (basename(path).toLowerCase() !== basename(otherPath).toLowerCase()) return false;
  return !isSameDevice || isOneItem(realPathOf(dirname(path)), realPathOf(dirname(otherPath)));
}
