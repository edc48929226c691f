import { fileSystemOf, isLinuxNative } from '../../disk/file-system';
import { statAt } from '../../disk/stat-at';
import type { Journal } from '../journal/journal';
import type { Summary } from '../journal/journal-records';
import type { Ledger } from '../journal/ledger';
import { removeEmptyFolders, requireNoLinks } from '../transfer/disk';
import { restoreAttributes } from './emptied-folders';

/**
 * The end of every run and recovery. The outcomes must be recorded first: only then does the ledger know which of the
 * folders at the destination are moved items.
 */
export function closeJournal(journal: Journal, ending?: Summary['state']): void {
  const { ledger } = journal;
  removeEmptyFolders([...ledger.folders].filter((folder) => isStillOurs(folder, ledger)));
  for (const folder of ledger.refilled) restoreAttributes(folder);
  journal.append([ledger.summary(ending)]);
}

/** Whether a path still leads to the folder that the action made, and not to one that someone has put in its place. */
function isStillOurs(folder: string, { vacated, endedAt = Infinity }: Ledger): boolean {
  try {
    requireNoLinks(folder);
    // Other disks have no time of birth, or take it from another clock.
    if (vacated.has(folder) || !isLinuxNative(fileSystemOf(folder))) return true;
    return Math.floor(statAt(folder)?.birthtimeMs ?? 0) <= endedAt;
  } catch {
    return false;
  }
}
