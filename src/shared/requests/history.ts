import * as z from 'zod/mini';
import type { History } from '../history';
import { request } from './request';

export const HISTORY_REQUESTS = {
  history: request<History>()(),
  undo: request()(z.string()),
};
