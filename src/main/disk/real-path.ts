import { realpathSync } from 'node:fs';
import { decodePath, fsPath } from './raw-path';

/**
 * Follows the links one by one, for disks that cannot give a real path themselves, such as RAM disks on Windows.
 * Throws what the system reports.
 */
export function realPathByLinks(path: string): string {
  return realpathSync(path).replace(/^[a-z]:/, (drive) => drive.toUpperCase());
}

/** A path with its links resolved, or the path itself when that fails. */
export function realPathOf(path: string): string {
  try {
    return decodePath(realpathSync.native(fsPath(path), 'buffer'));
  } catch {
    try {
      return realPathByLinks(path);
    } catch {
      return path;
    }
  }
}
