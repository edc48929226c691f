import * as z from 'zod/mini';
import type { KeepListState, KeptKind } from '../keep';
import { paths, request } from './request';

export const KEEP_REQUESTS = {
  keepList: request<KeepListState>()(),
  /** What is at each path of the list now. */
  keptKinds: request<Record<string, KeptKind>>()(),
  keep: request<KeepListState>()(paths),
  chooseToKeep: request<KeepListState>()(z.enum(['files', 'folders'])),
  stopKeeping: request<KeepListState>()(paths),
  rereadKeepList: request<KeepListState>()(),
  /** Sets a damaged list aside, and answers with where. */
  restartKeepList: request<{ state: KeepListState; notice: string | null }>()(),
};
