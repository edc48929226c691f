import type { Handlers } from '../ipc';
import type { HandlerContext } from './handler-context';

/** Requests that start and cancel a scan. */
export function scanHandlers({ scans }: HandlerContext) {
  return {
    scan: (folders, sweep) => scans.start(folders, sweep),
    cancelScan: () => scans.cancel(),
  } satisfies Partial<Handlers>;
}
