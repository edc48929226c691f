/** What a scan reports, to the window and to the command line. */

import type { ElsewhereCounts } from './compare';
import type { Rule } from './sweep';

export interface SkippedPlace {
  path: string;
  reason: string;
  /** Left out on purpose, as `/proc` is. The scan still counts as complete. */
  deliberate: boolean;
}

/** `capacity` is the limit of the result table, and `maxResults` the sweep's own. */
export type StopCause = 'stopWhen' | 'maxResults' | 'capacity';

export type ScanEnd =
  | { state: 'finished' }
  | { state: 'cancelled' }
  | { state: 'stopped'; cause: StopCause; path: string }
  | { state: 'failed'; message: string };

/**
 * Why changed rules wait for the user to ask for a scan: they would read much new content, a folder has not been read,
 * or the snapshot could not hold the folders.
 */
export type Wait = 'content' | 'new-folder' | 'too-large';

export interface ScanProgress {
  /** Files and folders looked at. */
  items: number;
  currentFolder: string;
  /** Set once the scan has begun to compare content. */
  comparing: { bytes: number; totalBytes: number; startedAt: number } | null;
  /** Set for a sweep with the key `elsewhere`. */
  elsewhere: ElsewhereCounts | null;
  /** When the reading of the disk began: with this scan, or with the one that filled the snapshot. */
  readAt: number;
}

/** A rule with its answer for one item. For a group, `of` has the answers of its rules. */
export interface RuleAnswer {
  rule: Rule;
  holds: boolean;
  of: RuleAnswer[];
}

/** Why a scan lists an item or leaves it out. `path` is the item itself, or the folder above it that decided. */
export type Explanation = { path: string } & (
  | { verdict: 'listed' | 'no-match' | 'not-entered' | 'inside-listed' | 'stop'; answer: RuleAnswer }
  | { verdict: 'skipped'; reason: string }
  | { verdict: 'outside' | 'start-folder' | 'too-deep' | 'link-not-followed' | 'link-entered' }
);

/** A scan that follows the rules is usually over by then. Until then the window shows nothing of its progress. */
export const QUIET_MS = 1000;

/** Rows past this many would strain the memory of an ordinary computer. */
export const RESULT_CAPACITY = 10_000_000;
