/** Thrown by long work once it sees that it was cancelled. */
export class Cancelled extends Error {}

/** Cancel, as every thread sees it. It lies in shared memory, because a working thread reads no messages. */
export class CancelFlag {
  private readonly slot: Int32Array;

  /** Send `buffer` to another thread, and make a flag of it there. */
  constructor(readonly buffer = new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT)) {
    this.slot = new Int32Array(buffer, 0, 1);
  }

  get isCancelled(): boolean {
    return Atomics.load(this.slot, 0) === 1;
  }

  /** Harmless when repeated. */
  cancel(): void {
    Atomics.store(this.slot, 0, 1);
  }
}
