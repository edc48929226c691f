import type { History, HistoryEntry } from '../../../shared/history';
import { errorCode, reasonOf } from '../../disk/fs-error';
import { childPath } from '../../disk/path-relations';
import { readDirectory } from '../../disk/read-directory';
import { Journal, JournalError } from '../journal/journal';
import { JOURNAL_SUFFIX, readJournalEnds } from '../journal/journal-reader';
import type { Header, Summary } from '../journal/journal-records';
import { recover } from './recovery';

/** Recovers each action that was interrupted, so no action may be running. */
export function readHistory(journalFolder: string): History {
  const history: History = { entries: [], unreadable: [] };
  let paths: string[] = [];
  try {
    paths = readDirectory(journalFolder, (name) => childPath(journalFolder, name));
  } catch (error) {
    if (errorCode(error) !== 'ENOENT') history.unreadable.push({ path: journalFolder, reason: reasonOf(error) });
  }
  // A journal's name starts with its time.
  for (const path of paths.sort().reverse()) {
    try {
      if (path.endsWith(JOURNAL_SUFFIX)) history.entries.push(readEntry(path));
    } catch (error) {
      history.unreadable.push({ path, reason: reasonOf(error) });
    }
  }
  return history;
}

function readEntry(path: string): HistoryEntry {
  const ends = readJournalEnds(path);
  if (ends?.summary.open === 0) return entryOf(ends.header, ends.summary);
  const journal = Journal.load(path);
  try {
    recover(journal);
  } catch (error) {
    // On a full disk, History still shows what the journal knows.
    if (!(error instanceof JournalError)) throw error;
  }
  return entryOf(journal.header, journal.ledger.summary());
}

function entryOf(header: Header, { state, count, bytes, paths }: Summary): HistoryEntry {
  const { actionId, kind, startedAt, destination, startFolders, undo } = header;
  return { actionId, kind, startedAt, destination, startFolders, count, bytes, paths, state, undo };
}
