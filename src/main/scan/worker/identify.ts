import type { TypeId } from '../../../shared/content-types';
import { typeOf } from '../../content/type-of';
import type { Snapshot } from '../../snapshot/snapshot';
import { Entry } from '../../walker/entry';

/** The type of a listed file. Null for what has no known type, and for what cannot be read or is a file no more. */
export function identify(path: string, snapshot: Snapshot | null = null, id?: number): TypeId | null {
  const entry = Entry.at(path, 'file', 0, '', snapshot, id);
  try {
    return entry.stat()?.isFile() ? typeOf(entry) : null;
  } finally {
    entry.release();
  }
}
