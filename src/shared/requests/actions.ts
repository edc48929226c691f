import * as z from 'zod/mini';
import type { ActionProgress, Review } from '../actions';
import type { Receipt } from '../history';
import { event, index, path, request, scanId } from './request';

export type Activity = { state: 'running'; progress: ActionProgress } | { state: 'done'; receipt: Receipt };

const actionRequest = z.union([
  z.object({ kind: z.literal('trash') }),
  z.object({ kind: z.literal('erase') }),
  z.object({
    kind: z.enum(['move', 'copy']),
    /** Must be a folder that `chooseFolder` gave. */
    destination: path,
    layout: z.enum(['keep', 'flatten']),
    onClash: z.enum(['rename', 'skip']),
  }),
]);

export const ACTION_REQUESTS = {
  chooseFolder: request<string | null>()(z.enum(['destination', 'preferred'])),
  review: request<Review>()(scanId, actionRequest),
  runAction: request()(index),
  cancelAction: request()(),
};

export const ACTION_EVENTS = {
  /** Null when an action could not start. */
  activity: event<Activity | null>(),
};
