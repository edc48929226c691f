import type { ActionProgress } from '../../shared/actions';

/** How the caller of the engine watches a call, and ends it. */
export interface Control {
  isCancelled(): boolean;
  onProgress(progress: ActionProgress): void;
}

/** Long work calls this as it goes, with the bytes that it has dealt with since. It throws `Cancelled`. */
export type Checkpoint = (bytes?: number) => void;

/** For work that must not stop halfway. */
export const neverCancel: Checkpoint = () => {};

export { Cancelled } from '../threads/cancel';

/** An item is left alone on purpose, and the message says why. Any other error is a failure. */
export class Skip extends Error {}
