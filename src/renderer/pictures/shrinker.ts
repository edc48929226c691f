import { UNREAD } from './fetch-picture';
import type { ShrinkAnswer, ShrinkTask } from './worker/shrink-worker';

const PATIENCE_MS = 20_000;
/** A thread's collector does not see what its decoders hold, and seldom runs. Ending the thread frees all of that. */
const BYTES_A_THREAD = 40_000_000;

/** A thread of the page that reads pictures and makes them small, one at a time, so that the window waits for neither. */
export class Shrinker {
  private worker: Worker | null = null;
  private bytesTaken = 0;

  /** Null for a picture that cannot be decoded, or not in time. Rejects if it cannot be read, or is no longer wanted. */
  async shrink(task: ShrinkTask, signal: AbortSignal): Promise<Blob | null> {
    if (this.bytesTaken > BYTES_A_THREAD) this.close();
    this.bytesTaken += task.source.size;
    const worker = (this.worker ??= new Worker(new URL('./worker/shrink-worker.ts', import.meta.url), {
      type: 'module',
    }));
    const withdraw = (): void => worker.postMessage(null);
    signal.addEventListener('abort', withdraw);
    let timer;
    const answer = await new Promise<ShrinkAnswer>((resolve) => {
      const giveUp = (): void => {
        this.close();
        resolve('undecodable');
      };
      timer = setTimeout(giveUp, PATIENCE_MS);
      worker.onmessage = ({ data }: MessageEvent<ShrinkAnswer>) => resolve(data);
      worker.onerror = giveUp;
      worker.postMessage(task);
    });
    clearTimeout(timer);
    signal.removeEventListener('abort', withdraw);
    if (answer === 'unread') throw new Error(UNREAD);
    return answer === 'undecodable' ? null : answer;
  }

  close(): void {
    this.worker?.terminate();
    this.worker = null;
    this.bytesTaken = 0;
  }
}
