import * as z from 'zod/mini';
import type { FreeReview, History } from '../history';
import { index, request } from './request';

const actionId = z.string();

export const HISTORY_REQUESTS = {
  history: request<History>()(),
  undo: request()(actionId),
  /** Answers with a number for `listPage` and `restoreChosen`. */
  listPastItems: request<number>()(actionId),
  restoreChosen: request()(index),
  /** Answers with the file that was written, or null if the user chose none. */
  exportPastItems: request<string | null>()(actionId),
  showTrashFolder: request()(actionId, index),
  reviewFree: request<FreeReview>()(z.array(actionId)),
  /** The review's number, and whether duplicates whose kept copy is gone are erased too. */
  free: request()(index, z.boolean()),
};
