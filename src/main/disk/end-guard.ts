import { setTimeout } from 'node:timers/promises';
import { workerData } from 'node:worker_threads';

/*
 * koffi aborts the whole process if its thread is ended while it loads or prepares a call. Making a call is safe. So a
 * thread and whoever would end it share one integer, and only one of them can take it.
 */
const FREE = 0;
const GUARDED = 1;
const ENDING = 2;

export const newEndGuard = (): Int32Array => new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));

/** Runs brief work during which this thread will not be ended. Throws if that has already begun. */
export function withoutEnding<T>(work: () => T): T {
  const guard = (workerData as { endGuard?: Int32Array } | null)?.endGuard;
  if (!guard) return work();
  if (Atomics.compareExchange(guard, 0, FREE, GUARDED) !== FREE) throw new Error('The thread is ending');
  try {
    return work();
  } finally {
    Atomics.store(guard, 0, FREE);
  }
}

/** Settles once the thread with this guard may be ended. */
export async function claimEnding(guard: Int32Array): Promise<void> {
  while (Atomics.compareExchange(guard, 0, FREE, ENDING) === GUARDED) await setTimeout(1);
}
