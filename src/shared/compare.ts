/** What comparing a folder with its references has found so far. */
import type { Total } from './results';

export interface ElsewhereCounts {
  /** Bytes are space on disk. A file that cannot be read is only here. */
  elsewhere: Total;
  onlyHere: Total;
  /** `remade` counts artefacts and caches, as whole folders, and `leftOut` the other folders that were not entered. */
  notCompared: Record<'empty' | 'link' | 'special' | 'unreadable' | 'cloudOnly' | 'remade' | 'leftOut', number>;
}

/** Why a choice among duplicates left this copy unticked. */
export type StayReason =
  | 'kept'
  | 'sidecar'
  | 'link'
  | 'flagged'
  | 'not-flagged'
  | 'chosen-folder'
  | 'nested'
  | 'filed'
  | 'not-temporary'
  | 'plain-name'
  | 'oldest'
  | 'newest'
  | 'shortest'
  | 'first';

/** What a comparison has to say about one row. */
export type CompareNote =
  | { kind: 'stays'; why: StayReason }
  /** A twin folder inside one that is ticked. */
  | { kind: 'goes-along' }
  | { kind: 'copy'; path: string }
  /** A file of that name in a reference folder, with other content. */
  | { kind: 'namesake'; path: string; newer: 'this' | 'that' | null };
