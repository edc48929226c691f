import * as z from 'zod/mini';
import { actionRequest, runOptions, type ActionProgress, type Review } from '../actions';
import type { Receipt } from '../history';
import { listPart, listQuery, type ListPage } from '../item-list';
import { event, index, pageSize, request, scanId } from './request';
import { target } from './results';

export type Activity = { state: 'running'; progress: ActionProgress } | { state: 'done'; receipt: Receipt };

export const ACTION_REQUESTS = {
  chooseFolder: request<string | null>()(z.enum(['destination', 'preferred'])),
  /** Of the ticked rows, or of `only`. What the user takes out carries over between reviews with one `dialogId`. */
  review: request<Review>()(scanId, actionRequest, z.object({ only: z.optional(target), dialogId: index })),
  reviewAgain: request<Review>()(index),
  listPage: request<ListPage>()(index, listQuery, index, pageSize),
  toggleListed: request()(index, listQuery, listPart),
  runAction: request()(index, runOptions),
  cancelAction: request()(),
};

export const ACTION_EVENTS = {
  /** Null when an action could not start. */
  activity: event<Activity | null>(),
};
