import type { Entry } from '../walker/entry';

/** What filters need from the scan that runs them. */
export interface FilterContext {
  /** The scan's start, from which spans count back. */
  now: number;
  /** Long work calls this as it goes. It throws once the scan is cancelled. */
  checkpoint(entry: Entry): void;
  /** For places other than the entry under test, which keeps its own `error`. */
  reportUnreadable(path: string, error: Error): void;
}
