import * as z from 'zod/mini';
import type { ScanSummary } from '../results';
import { sweepSchema } from '../sweep-check';
import { event, paths, request } from './request';

export const SCAN_REQUESTS = {
  scan: request<ScanSummary>()(paths.check(z.minLength(1)), sweepSchema),
  cancelScan: request()(),
};

export const SCAN_EVENTS = {
  /** The walker's callbacks, merged. */
  summary: event<ScanSummary>(),
};
