/** How the window sees the result table, which stays in the main process. */

import type { Flag } from './actions';
import { TYPE_GROUPS, type TypeId } from './content-types';
import type { ItemKind } from './item';
import type { Explanation, ScanEnd, ScanProgress } from './scan';
import type { Sweep } from './sweep';
import { DAY } from './values/time';

export const SORT_COLUMNS = ['name', 'folder', 'type', 'size', 'modified'] as const;
export type SortColumn = (typeof SORT_COLUMNS)[number];

/** The kinds of file in the overview. */
export const CATEGORIES = [...TYPE_GROUPS, 'folder', 'other'] as const;
export type Category = (typeof CATEGORIES)[number];

/** Each band reaches up to, and excludes, its `below`. */
export const AGE_BANDS = [
  { label: 'Under 7 days', below: 7 * DAY },
  { label: '7 to 30 days', below: 30 * DAY },
  { label: '1 to 12 months', below: 365 * DAY },
  { label: '1 to 3 years', below: 3 * 365 * DAY },
  { label: 'Over 3 years', below: Infinity },
];
export const SIZE_BANDS = [
  { label: 'Under 100 kB', below: 1e5 },
  { label: '100 kB to 1 MB', below: 1e6 },
  { label: '1 to 100 MB', below: 1e8 },
  { label: '100 MB to 1 GB', below: 1e9 },
  { label: 'Over 1 GB', below: Infinity },
];

export function bandOf(bands: { below: number }[], value: number): number {
  let band = 0;
  while (band < bands.length - 1 && value >= bands[band]!.below) band++;
  return band;
}

/** Which results the list shows, and in what order. */
export interface View {
  sort: SortColumn;
  descending: boolean;
  /** Text that the name or the folder must contain. */
  text: string;
  /** `direct` leaves out its subfolders. */
  folder: { id: number; path: string; direct: boolean } | null;
  category: Category | null;
  /** Positions in `AGE_BANDS` and `SIZE_BANDS`. */
  age: number | null;
  size: number | null;
}

export const NOT_NARROWED = { text: '', folder: null, category: null, age: null, size: null } as const;
export const DEFAULT_VIEW: View = { sort: 'size', descending: true, ...NOT_NARROWED };

export interface Total {
  count: number;
  bytes: number;
}

/** Everything about the current scan but its rows. Sent whenever it changes, 10 times a second while it runs. */
export interface ScanSummary extends ScanProgress {
  scanId: number;
  /** Rises whenever the order, ticks or types of rows may have changed. Rows that join at the end leave it. */
  revision: number;
  sweep: Sweep;
  startFolders: string[];
  /** Null while it runs. */
  end: ScanEnd | null;
  elapsedMs: number;
  /** Swept rows are not counted, and hard links count once as bytes. */
  matches: Total;
  /** How many rows have left the list. */
  swept: number;
  skipped: number;
  /** How many of the skipped places were not left out on purpose. */
  unreadable: number;
  duplicates: { groups: number; spareBytes: number } | null;
  view: View;
  shown: number;
  /** `shown` is how many of the ticked the view shows. */
  ticked: Total & { shown: number };
  /** How far reading every row's type has come, from 0 to 1, while a sort or an export waits for it. */
  identifying: number | null;
}

/** Why nothing can tick a row: it is on the keep list, or in a folder that others are compared with. */
export const LOCKS = ['kept', 'reference'] as const;
export type Lock = (typeof LOCKS)[number];

/** A row, or a folder that holds rows. */
export interface Target {
  kind: 'row' | 'folder';
  id: number;
}

/** The id holds within its scan. A later scan knows the row by its folder and name. */
export interface RowName {
  scanId: number;
  id: number;
  folder: string;
  name: string;
}

export interface ResultRow extends RowName {
  kind: ItemKind;
  category: Category;
  /** Undefined until the content has been read. */
  type: TypeId | null | undefined;
  size: number;
  modified: number;
  ticked: boolean;
  lock: Lock | null;
  flag: Flag | null;
  /** `isFirst` is true where the row above is of another group. */
  group: { id: number; copies: number; isFirst: boolean; allTicked: boolean } | null;
}

export type KeepChoice = { by: 'newest' | 'oldest' | 'shortest' } | { by: 'folder'; folder: string };

/** Rows are named by id, so a change means the same however the list has moved since. */
export type TickChange =
  | { kind: 'range'; from: number; to: number; ticked: boolean }
  | { kind: 'shown'; ticked: boolean }
  | (Target & { ticked: boolean })
  | { kind: 'folder-of'; id: number }
  | { kind: 'invert' }
  | { kind: 'clear' }
  | { kind: 'keep-one'; keep: KeepChoice };

export type Preview =
  | { kind: 'image'; mediaType: string; bytes: Uint8Array<ArrayBuffer> }
  | { kind: 'text'; text: string }
  | { kind: 'link'; target: string }
  | { kind: 'folder'; names: string[]; count: number };

export interface FileFacts {
  type: TypeId | null;
  signature: { offset: number; length: number } | null;
  bytes: Uint8Array;
  /** Where in the file `bytes` begin. */
  bytesOffset: number;
  preview: Preview | null;
  problem: string | null;
}

/** Where an item stands in the current results. `hidden` is by the quick filter or the overview. */
export type Presence = 'shown' | 'hidden' | 'swept' | 'absent';

export interface ResultDetails {
  path: string;
  facts: FileFacts;
  /** Null when the rules took too long to answer. */
  explanation: Explanation | null;
}

export const EXPORT_FORMATS = ['csv', 'json', 'lines'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];
