import { availableParallelism } from 'node:os';
import { setTimeout } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import type { Report, TaskInput, TaskName, Tasks, WorkerMessage } from '../scan/protocol';

/** Past this many threads the file system, and not the processor, sets the pace. */
const MAX_THREADS = 8;
/** A walk's garbage dies young. V8 would let it fill 48 MB in each thread, and be no faster. */
const YOUNG_HEAP_MB = 6;
const CLOSE_PATIENCE_MS = 1000;

interface Job {
  task: { name: TaskName; input: unknown };
  onReport?: (report: Report) => void;
  resolve(result: unknown): void;
  reject(error: Error): void;
}

/** Threads that each run one task at a time. One that crashes or is given up on is replaced. */
export class WorkerPool {
  private readonly workers = new Map<Worker, Job | null>();
  private readonly retiring = new Set<Promise<unknown>>();
  private queue: Job[] = [];

  constructor(
    private readonly workerPath: string,
    readonly size = Math.min(MAX_THREADS, Math.max(2, availableParallelism())),
  ) {}

  /** How many more tasks would start at once. */
  get idle(): number {
    const busy = [...this.workers.values()].filter(Boolean).length;
    return Math.max(0, this.size - busy - this.queue.length);
  }

  /** Starts the threads ahead of need. */
  warm(): void {
    while (this.workers.size < this.size) this.spawn();
  }

  /** Aborting `signal` rejects at once, and ends the thread: it may be in a regex or a call that never returns. */
  run<Name extends TaskName>(
    name: Name,
    input: TaskInput<Name>,
    { onReport, signal }: { onReport?: Job['onReport']; signal?: AbortSignal } = {},
  ): Promise<ReturnType<Tasks[Name]>> {
    let giveUp = (): void => {};
    return new Promise<ReturnType<Tasks[Name]>>((resolve, reject) => {
      signal?.throwIfAborted();
      const job: Job = { task: { name, input }, onReport, resolve, reject };
      giveUp = () => this.giveUp(job);
      signal?.addEventListener('abort', giveUp);
      this.queue.push(job);
      this.dispatch();
    }).finally(() => signal?.removeEventListener('abort', giveUp));
  }

  /** False when a thread is stuck in a system call. It would then also block an orderly exit of the process. */
  async close(): Promise<boolean> {
    const closed = new Error('The scan threads were closed');
    for (const job of this.queue.splice(0)) job.reject(closed);
    for (const worker of [...this.workers.keys()]) this.retire(worker, closed);
    const ended = Promise.all(this.retiring).then(() => true);
    return Promise.race([ended, setTimeout(CLOSE_PATIENCE_MS, false, { ref: false })]);
  }

  private dispatch(): void {
    for (let job; (job = this.queue[0]); this.queue.shift()) {
      const resting = [...this.workers].find(([, current]) => current === null)?.[0];
      const worker = resting ?? (this.workers.size < this.size ? this.spawn() : null);
      if (!worker) return;
      this.workers.set(worker, job);
      worker.postMessage(job.task);
    }
  }

  private spawn(): Worker {
    const worker = new Worker(this.workerPath, { resourceLimits: { maxYoungGenerationSizeMb: YOUNG_HEAP_MB } });
    this.workers.set(worker, null);
    worker.on('message', (message: WorkerMessage) => this.hear(worker, message));
    worker.on('error', (error) => this.retire(worker, new Error(`A scan thread crashed: ${error.message}`)));
    worker.on('exit', () => this.retire(worker, new Error('A scan thread ended unexpectedly')));
    return worker;
  }

  private hear(worker: Worker, message: WorkerMessage): void {
    const job = this.workers.get(worker);
    if (!job) return;
    if (message.kind !== 'done' && message.kind !== 'error') return job.onReport?.(message);
    this.workers.set(worker, null);
    if (message.kind === 'done') job.resolve(message.result);
    else job.reject(new Error(message.message));
    this.dispatch();
  }

  private giveUp(job: Job): void {
    const error = new Error('It took too long to answer');
    this.queue = this.queue.filter((queued) => queued !== job);
    job.reject(error);
    for (const [worker, current] of this.workers) if (current === job) this.retire(worker, error);
  }

  private retire(worker: Worker, error: Error): void {
    const job = this.workers.get(worker);
    if (!this.workers.delete(worker)) return;
    job?.reject(error);
    const ended: Promise<unknown> = worker.terminate().finally(() => this.retiring.delete(ended));
    this.retiring.add(ended);
    this.dispatch();
  }
}
