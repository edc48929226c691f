import type { Handlers } from '../ipc';
import type { HandlerContext } from './handler-context';

/** Requests about pictures. */
export function pictureHandlers(_context: HandlerContext) {
  return {} satisfies Partial<Handlers>;
}
