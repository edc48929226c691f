import type { Handlers } from '../ipc';
import type { HandlerContext } from './handler-context';

/** Requests about the keep list. */
export function keepHandlers(_context: HandlerContext) {
  return {} satisfies Partial<Handlers>;
}
