import { Cancelled } from '../threads/cancel';
import type { Entry } from './entry';

/** Thrown by any hook of a `DirectoryWalker` to end the walk at an entry. */
export class CancelException extends Cancelled {
  override readonly name = 'CancelException';

  constructor(
    readonly entry: Entry,
    readonly depth: number,
    message = 'The walk was cancelled',
  ) {
    super(message);
  }
}
