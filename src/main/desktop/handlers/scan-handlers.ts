import type { Handlers } from '../ipc';
import type { HandlerContext } from './handler-context';

/** Requests that start and cancel a scan. */
export function scanHandlers({ scans }: HandlerContext) {
  return {
    scan: (folders, sweep, settings) => scans.start(folders, sweep, settings),
    followRules: (folders, sweep, settings) => scans.followRules(folders, sweep, settings),
    cancelScan: () => scans.cancel(),
  } satisfies Partial<Handlers>;
}
