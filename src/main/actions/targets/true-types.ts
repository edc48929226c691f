import type { TypeId } from '../../../shared/content-types';
import { Entry } from '../../walker/entry';
import type { ActionItem } from '../plan/action-item';

/** Many formats are one of these inside, so the type says little about what the file is for. */
export const isContainer = (type: TypeId): boolean => type === 'zip' || type === 'cfb' || type === 'xml';

/** Looks into an item, and closes it again. */
export function reading<T>({ path, kind }: ActionItem, read: (entry: Entry) => T): T {
  const entry = Entry.at(path, kind);
  try {
    return read(entry);
  } finally {
    entry.release();
  }
}
