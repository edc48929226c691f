import { realpathSync } from 'node:fs';
import { errorCode } from './fs-error';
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
  } catch (error) {
    // Failing costs more than resolving, and many of the paths that places are known by do not exist.
    if (process.platform !== 'win32' && errorCode(error) === 'ENOENT') return path;
    try {
      return realPathByLinks(path);
    } catch {
      return path;
    }
  }
}
