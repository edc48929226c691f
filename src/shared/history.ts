/** What the window is told of actions that have run. */
import type { ActionKind, ReasonGroup, Review } from './actions';

/** What an action, or one run of its undo, did. */
export interface Receipt {
  actionId: string;
  kind: ActionKind;
  /** True for the receipt of an undo. */
  isUndo: boolean;
  destination: string | null;
  done: number;
  bytes: number;
  /** The first few of the items that were done. */
  donePaths: string[];
  /** Items that got another name because theirs was taken. `items` holds the first few. */
  renamed: { count: number; items: { from: string; to: string }[] };
  skipped: ReasonGroup[];
  failed: ReasonGroup[];
  /** How many items Cancel, or a journal that could no longer be written, left untouched. */
  notReached: number;
  /** Why it ended early, unless by Cancel. */
  stopReason?: string;
  undo: Review['undo'];
}

export interface HistoryEntry {
  actionId: string;
  kind: ActionKind;
  /** ISO time. */
  startedAt: string;
  destination: string | null;
  startFolders: string[];
  /** Items that the action moved, copied or erased. */
  count: number;
  bytes: number;
  /** The first few of them. */
  paths: string[];
  state: 'done' | 'cancelled' | 'interrupted' | 'partly-undone' | 'undone';
  undo: Review['undo'];
}

export interface History {
  /** Newest first. */
  entries: HistoryEntry[];
  /** Journals that could not be read. They are left as they are. */
  unreadable: { path: string; reason: string }[];
}
