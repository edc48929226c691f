import type { ActionProgress, ActionRequest, Review } from '../../shared/actions';
import type { History, Receipt } from '../../shared/history';
import type { ActionItem } from './plan/action-item';

export const REVIEW_CANCELLED = 'The review was cancelled';
export const OUT_OF_DATE = 'This review is out of date. Review the items again';

export interface Places {
  journalFolder: string;
  home: string;
  dataHome: string;
}

/** The worker's `workerData`. */
export interface WorkerSetup extends Places {
  hasSystemTrash: boolean;
}

export interface ActionResult {
  receipt: Receipt;
  ids: Uint32Array;
}

export type Call =
  | { method: 'review'; planId: number; request: ActionRequest; startFolders: string[] }
  | { method: 'run'; planId: number }
  | { method: 'undo'; actionId: string }
  | { method: 'history' };

export interface Results {
  review: Review;
  run: ActionResult;
  undo: ActionResult;
  history: History;
}

export type ToWorker =
  /** `cancelFlag` lies on a `SharedArrayBuffer`, because a working thread reads no messages. */
  | { type: 'call'; callId: number; call: Call; cancelFlag: Int32Array }
  /** The items of a review come ahead of its call. */
  | { type: 'items'; planId: number; items: ActionItem[] }
  | { type: 'trashed'; error: string | null };

export type FromWorker =
  | { type: 'result'; callId: number; result: Results[keyof Results] }
  | { type: 'error'; callId: number; message: string }
  | { type: 'progress'; callId: number; progress: ActionProgress }
  /** Only the main thread can reach the system's trash. It answers with `trashed`. */
  | { type: 'trash'; path: string };
