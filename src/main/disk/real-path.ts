import { realpathSync } from 'node:fs';
import { decodePath, fsPath } from './raw-path';

/** A path with its links resolved, or the path itself when that fails. */
export function realPathOf(path: string): string {
  try {
    return decodePath(realpathSync.native(fsPath(path), 'buffer'));
  } catch {
    return path;
  }
}
