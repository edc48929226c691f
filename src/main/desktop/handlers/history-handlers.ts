import type { Handlers } from '../ipc';
import type { HandlerContext } from './handler-context';

/** Requests about actions that have run. */
export function historyHandlers({ services, action }: HandlerContext) {
  return {
    history: () => services.actions.history(),
    undo: (actionId) => action.undo(actionId),
  } satisfies Partial<Handlers>;
}
