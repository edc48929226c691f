import type { ShrinkTask } from './worker/shrink-worker';

const PATIENCE_MS = 20_000;
/** A thread's collector does not see what its decoders hold, and seldom runs. Ending the thread frees all of that. */
const BYTES_A_THREAD = 40_000_000;

/** A thread of the page that makes pictures small, one at a time, so that the window never waits for a decoder. */
export class Shrinker {
  private worker: Worker | null = null;
  private bytesTaken = 0;

  /** Null for a picture that cannot be decoded, or not in time. */
  shrink(task: ShrinkTask): Promise<Blob | null> {
    if (this.bytesTaken > BYTES_A_THREAD) this.close();
    this.bytesTaken += task.bytes.byteLength;
    const worker = (this.worker ??= new Worker(new URL('./worker/shrink-worker.ts', import.meta.url)));
    return new Promise((resolve) => {
      const finish = (small: Blob | null): void => {
        clearTimeout(timer);
        resolve(small);
      };
      const giveUp = (): void => {
        this.close();
        finish(null);
      };
      const timer = setTimeout(giveUp, PATIENCE_MS);
      worker.onmessage = ({ data }: MessageEvent<Blob | null>) => finish(data);
      worker.onerror = giveUp;
      worker.postMessage(task, [task.bytes]);
    });
  }

  close(): void {
    this.worker?.terminate();
    this.worker = null;
    this.bytesTaken = 0;
  }
}
