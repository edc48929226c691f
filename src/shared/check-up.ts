/** The check-up: what every recipe would find in some folders, from one walk. */

import type { RecipeId } from './library';
import type { Total } from './results';
import type { ScanEnd, SkippedPlace } from './scan';

/** The recipes of a check-up. Those that read content run in this order, after the walk. */
export const CHECK_UP_GROUPS = {
  comesBack: ['build-artefacts', 'caches', 'system-clutter'],
  yours: ['big-files', 'old-files', 'archives-and-installers', 'temporary-files', 'duplicates', 'duplicate-folders'],
  /** These free next to nothing, or are not for deleting, so they are counted in items. */
  tidy: ['mislabelled', 'empty-folders', 'empty-files', 'broken-links', 'subversion-metadata'],
} as const satisfies Record<string, readonly RecipeId[]>;
export type CheckUpGroup = keyof typeof CHECK_UP_GROUPS;

/** What one recipe finds. `bytes` is what sweeping it all would free; among copies, all but one of each. */
export interface Finding extends Total {
  /** `counting` is during the walk, and `partial` after one that was cut short. A recipe that reads content is `waiting`, and then `reading`. */
  state: 'counting' | 'partial' | 'waiting' | 'reading' | 'done' | 'cancelled' | 'failed';
  /** How far the reading has come, from 0 to 1, where that is known. */
  share: number | null;
}

export interface CheckUp {
  /** Real paths. */
  startFolders: string[];
  staysOnDisk: boolean;
  readAt: number;
  /** Null while the walk runs. */
  walkEnd: ScanEnd | null;
  isRunning: boolean;
  /** Something has changed that the figures could not follow without reading the disk again. */
  isOutdated: boolean;
  items: number;
  /** What the folders take on disk, as `du` counts. */
  bytes: number;
  findings: Partial<Record<RecipeId, Finding>>;
  /** What a group's recipes would free together. A file that several of them find counts once. */
  totals: Record<CheckUpGroup, number>;
  /** The disk may share blocks between files, so less may be freed. */
  isUpTo: boolean;
  largest: { path: string; bytes: number }[];
  /** `first` has the unreadable places before those that were left out on purpose. */
  skipped: { unreadable: number; leftOut: number; first: SkippedPlace[] };
}

/** In bytes, as `df` gives them. */
export interface DiskUse {
  total: number;
  used: number;
  free: number;
}

/** What the first screen offers: the home folder, with the space of its disk, or a whole disk. */
export interface Volume {
  kind: 'home' | 'disk';
  path: string;
  label: string;
  disk: DiskUse | null;
}
