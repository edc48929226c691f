import { DEFAULT_VIEW, type ScanSummary } from '../../shared/results';
import { LIST_EVERYTHING } from '../../shared/sweep';

/** What the list is drawn with, hidden, before the first scan, so that the first rows need not wait for it. */
export const NO_SCAN: ScanSummary = {
  scanId: 0,
  revision: 0,
  sweep: LIST_EVERYTHING,
  startFolders: [],
  references: [],
  end: null,
  elapsedMs: 0,
  items: 0,
  currentFolder: '',
  comparing: null,
  elsewhere: null,
  readAt: 0,
  matches: { count: 0, bytes: 0 },
  swept: 0,
  kept: 0,
  leftOut: [],
  included: [],
  mayShareBlocks: false,
  skipped: 0,
  unreadable: 0,
  duplicates: null,
  view: DEFAULT_VIEW,
  shown: 0,
  locked: 0,
  isSorted: true,
  ticked: { count: 0, bytes: 0, gain: 0, shown: 0, areMislabelled: false },
  identifying: null,
};
