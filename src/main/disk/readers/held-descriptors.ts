import { closeSync } from 'node:fs';
import { workerData } from 'node:worker_threads';

/*
 * Node closes a thread's descriptors when it ends, but it does not know of those that the Linux reader opens. So the
 * reader keeps them in memory that it shares with whoever started the thread.
 */
export const HELD_DESCRIPTORS = 5;
export const NONE = -1;

export function newHeldDescriptors(): Int32Array {
  return new Int32Array(new SharedArrayBuffer(HELD_DESCRIPTORS * Int32Array.BYTES_PER_ELEMENT)).fill(NONE);
}

export function ownHeldDescriptors(): Int32Array {
  return (workerData as { heldDescriptors?: Int32Array } | null)?.heldDescriptors ?? newHeldDescriptors();
}

/** Only once their thread has ended. */
export function closeHeldDescriptors(held: Int32Array): void {
  for (const descriptor of held) if (descriptor !== NONE) closeSync(descriptor);
  held.fill(NONE);
}
