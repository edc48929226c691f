import * as z from 'zod/mini';
import { actionRequest, type ActionProgress, type Review } from '../actions';
import type { Receipt } from '../history';
import { listPart, listQuery, type ListPage } from '../item-list';
import { event, index, pageSize, request, scanId } from './request';

export type Activity = { state: 'running'; progress: ActionProgress } | { state: 'done'; receipt: Receipt };

export const ACTION_REQUESTS = {
  chooseFolder: request<string | null>()(z.enum(['destination', 'preferred'])),
  review: request<Review>()(scanId, actionRequest),
  listPage: request<ListPage>()(index, listQuery, index, pageSize),
  toggleListed: request()(index, listQuery, listPart),
  runAction: request()(index),
  cancelAction: request()(),
};

export const ACTION_EVENTS = {
  /** Null when an action could not start. */
  activity: event<Activity | null>(),
};
