/** What the window and the action engine say to each other. */

export type ActionRequest =
  | { kind: 'trash' }
  | { kind: 'erase' }
  | { kind: 'move' | 'copy'; destination: string; layout: 'keep' | 'flatten'; onClash: 'rename' | 'skip' };

export type ActionKind = ActionRequest['kind'];

/** Why an item deserves a second look. A flag never stops an action. */
export type Flag = 'version-control' | 'app-bundle' | 'system-folder' | 'app-data';

/** Items that share a reason. `paths` holds the first few, `count` counts all. */
export interface ReasonGroup {
  reason: string;
  count: number;
  paths: string[];
}

/** What an action would do. Refused items are not part of `count`, `bytes`, `largest` or `flagged`. */
export interface Review {
  planId: number;
  request: ActionRequest;
  count: number;
  /** Hard links are counted once. */
  bytes: number;
  /** How many of `count` are whole folders. */
  folderCount: number;
  largest: { path: string; size: number; isFolder: boolean }[];
  flagged: { flag: Flag; count: number; paths: string[] }[];
  refused: ReasonGroup[];
  /** Some items were refused because their disk has no usable trash, so Move should be offered. */
  lacksTrash: boolean;
  /** `system`: from the system's own trash, on macOS and Windows. */
  undo: 'here' | 'system' | 'never';
}

export interface ActionProgress {
  kind: ActionKind | 'undo';
  items: number;
  totalItems: number;
  bytes: number;
  totalBytes: number;
  path: string;
}
