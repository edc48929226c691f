import type { ItemKind } from '../../../shared/item';

/** A ticked result, as the scan saw it. */
export interface ActionItem {
  /** Its id in the result table. */
  id: number;
  /** Real: at the time of the scan, no folder in it was a link. */
  path: string;
  /** Its path below its start folder, as the system writes paths. */
  relativePath: string;
  /** The start folder under which it was found. */
  startFolder: string;
  kind: ItemKind;
  device: bigint;
  inode: bigint;
  /** For a folder, `bytes` of `measureFolder`. */
  size: number;
  /** `mtimeMs` of a stat without `bigint`. */
  modified: number;
  /** The folder that the user ticked as a whole, if this item was ticked with it. */
  wholeFolder?: string;
  /** For a folder, `fingerprint` of `measureFolder`; otherwise 0. */
  fingerprint: number;
  /**
   * Only for a member of a duplicate group. `kept` is a copy that is not ticked and not yet swept, or null when every
   * remaining copy is ticked.
   */
  duplicate?: { group: number; kept: Omit<ActionItem, 'duplicate'> | null };
}

/** An item that the plan has accepted. */
export interface PlannedItem {
  path: string;
  item: ActionItem;
  /** Its own, and those of the ticked items inside it. */
  ids: number[];
  /** Without the hard links to files that earlier items already count. */
  bytes: number;
}
