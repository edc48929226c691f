import { lstatSync, type Stats } from 'node:fs';
import { errorCode } from './fs-error';
import { fsPath } from './raw-path';

/** Null only when the path leads to nothing. "Cannot tell" throws. */
export function statAt(path: string): Stats | null {
  try {
    return lstatSync(fsPath(path), { throwIfNoEntry: false }) ?? null;
  } catch (error) {
    if (errorCode(error) === 'ENOTDIR' || errorCode(error) === 'ENAMETOOLONG') return null;
    throw error;
  }
}
