import type { Journal } from '../journal/journal';
import type { Summary } from '../journal/journal-records';
import { removeEmptyFolders } from '../transfer/disk';
import { restoreAttributes } from './emptied-folders';

/**
 * The end of every run and recovery. The outcomes must be recorded first: only then does the ledger know which of the
 * folders at the destination are moved items.
 */
export function closeJournal(journal: Journal, ending?: Summary['state']): void {
  const { ledger } = journal;
  removeEmptyFolders(ledger.folders);
  for (const folder of ledger.refilled) restoreAttributes(folder);
  journal.append([ledger.summary(ending)]);
}
