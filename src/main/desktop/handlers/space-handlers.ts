import type { Handlers } from '../ipc';
import type { HandlerContext } from './handler-context';

/** Requests about where the space is. */
export function spaceHandlers({ scans }: HandlerContext) {
  return {
    overview: (scanId, folderId) => scans.get(scanId).overview(folderId),
  } satisfies Partial<Handlers>;
}
