import { setImmediate } from 'node:timers/promises';

const SLICE_MS = 10;
const CHUNK = 2048;

/** Those that pause together go on in one turn of the event loop, so they share one slice. */
let pausing = 0;

/** Spreads long work on the main thread over short slices, so that Cancel and the window are always heard. */
export class Pacer {
  private sliceEnd = performance.now() + SLICE_MS;

  /** Once `signal` is aborted, the next pause throws. */
  constructor(private readonly signal?: AbortSignal) {}

  get isDue(): boolean {
    return performance.now() > this.sliceEnd;
  }

  async pause(): Promise<void> {
    const sharers = ++pausing;
    await setImmediate();
    pausing--;
    this.signal?.throwIfAborted();
    this.sliceEnd = performance.now() + SLICE_MS / sharers;
  }

  /** For work that is slow enough for each item to be worth a look at the clock. */
  async each<T>(items: Iterable<T>, work: (item: T) => unknown): Promise<void> {
    let done = 0;
    for (const item of items) {
      work(item);
      if (++done % 32 === 0 && this.isDue) await this.pause();
    }
  }

  /** Covers 0 to `count` with calls of `work`, each for a short range that excludes `to`. */
  async ranges(count: number, work: (from: number, to: number) => void): Promise<void> {
    for (let from = 0; from < count; from += CHUNK) {
      work(from, Math.min(count, from + CHUNK));
      if (this.isDue) await this.pause();
    }
  }
}
