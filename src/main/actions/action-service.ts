import { setImmediate as nextTurn, setTimeout as delay } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import type { ActionProgress, ActionRequest, Review } from '../../shared/actions';
import type { History } from '../../shared/history';
import { reasonOf } from '../disk/fs-error';
import type { ActionItem } from './plan/action-item';
import { OUT_OF_DATE, REVIEW_CANCELLED } from './protocol';
import type { ActionResult, Call, FromWorker, Places, Results, ToWorker, WorkerSetup } from './protocol';

interface Options extends Places {
  workerPath: string;
  /** `shell.trashItem` on macOS and Windows. Without it, the freedesktop.org trash is used. */
  systemTrash?: (path: string) => Promise<void>;
}

type OnProgress = (progress: ActionProgress) => void;

interface PendingCall {
  resolve(result: Results[keyof Results]): void;
  reject(error: Error): void;
  onProgress: OnProgress | undefined;
}

/** Few enough to be made and sent in a few milliseconds. */
const ITEMS_PER_MESSAGE = 500;
/** A hung disk must not keep the app from quitting. The journal covers an action that is cut short. */
const CLOSE_PATIENCE_MS = 10_000;
const BUSY = 'Another action is still running';
const CRASHED = 'The action engine stopped unexpectedly. History shows what was done';

const newFlag = (): Int32Array => new Int32Array(new SharedArrayBuffer(4));

/** The main thread's handle on the action engine, which works in a thread of its own, one call at a time. */
export class ActionService {
  private worker: Worker | null = null;
  private readonly pending = new Map<number, PendingCall>();
  private lastCallId = 0;
  private latestPlanId = 0;
  private reviewFlag = newFlag();
  private action: { cancelFlag: Int32Array; result: Promise<ActionResult> } | null = null;

  constructor(private readonly options: Options) {}

  /** A run or an undo is under way. */
  get busy(): boolean {
    return this.action !== null;
  }

  /** Makes the plan that `run` takes. A newer review, or `cancel`, makes one that is under way reject. */
  async review(request: ActionRequest, startFolders: string[], items: Iterable<ActionItem>): Promise<Review> {
    if (this.busy) throw new Error(BUSY);
    Atomics.store(this.reviewFlag, 0, 1);
    const cancelFlag = (this.reviewFlag = newFlag());
    const planId = ++this.latestPlanId;
    const worker = this.started();

    let chunk: ActionItem[] = [];
    for (const item of items) {
      if (chunk.push(item) < ITEMS_PER_MESSAGE) continue;
      send(worker, { type: 'items', planId, items: chunk });
      chunk = [];
      await nextTurn();
      if (Atomics.load(cancelFlag, 0)) throw new Error(REVIEW_CANCELLED);
      if (this.worker !== worker) throw new Error(CRASHED);
    }
    send(worker, { type: 'items', planId, items: chunk });
    return this.call({ method: 'review', planId, request, startFolders }, cancelFlag);
  }

  /** A plan runs once. `ids` are the items that left their place. */
  run(planId: number, onProgress: OnProgress): Promise<ActionResult> {
    if (planId !== this.latestPlanId) return Promise.reject(new Error(OUT_OF_DATE));
    return this.act({ method: 'run', planId }, onProgress);
  }

  /** `ids` are the items that are back under their old path, as the scan that found them numbered them. */
  undo(actionId: string, onProgress: OnProgress): Promise<ActionResult> {
    return this.act({ method: 'undo', actionId }, onProgress);
  }

  cancel(): void {
    Atomics.store(this.reviewFlag, 0, 1);
    if (this.action) Atomics.store(this.action.cancelFlag, 0, 1);
  }

  /** Also tidies up after an action that was interrupted. While a call is under way, it waits for its turn. */
  history(): Promise<History> {
    return this.call({ method: 'history' }, newFlag());
  }

  /** Cancels, and lets the action finish its journal. */
  async close(): Promise<void> {
    this.cancel();
    const patience = () => delay(CLOSE_PATIENCE_MS, undefined, { ref: false });
    if (this.action) await Promise.race([Promise.allSettled([this.action.result]), patience()]);
    const { worker } = this;
    if (!worker) return;
    this.abandon(worker, new Error('File Sweeper is closing'));
    await Promise.race([worker.terminate(), patience()]);
  }

  private async act(call: Extract<Call, { method: 'run' | 'undo' }>, onProgress: OnProgress): Promise<ActionResult> {
    if (this.busy) throw new Error(BUSY);
    const cancelFlag = newFlag();
    this.action = { cancelFlag, result: this.call(call, cancelFlag, onProgress) };
    try {
      return await this.action.result;
    } finally {
      this.action = null;
    }
  }

  private call<C extends Call>(call: C, cancelFlag: Int32Array, onProgress?: OnProgress) {
    return new Promise<Results[C['method']]>((resolve, reject) => {
      const callId = ++this.lastCallId;
      send(this.started(), { type: 'call', callId, call, cancelFlag });
      this.pending.set(callId, { resolve: resolve as PendingCall['resolve'], reject, onProgress });
    });
  }

  private started(): Worker {
    if (this.worker) return this.worker;
    const { workerPath, journalFolder, home, dataHome, systemTrash } = this.options;
    const workerData: WorkerSetup = { journalFolder, home, dataHome, hasSystemTrash: Boolean(systemTrash) };
    const worker = new Worker(workerPath, { workerData });
    worker.on('message', (message: FromWorker) => this.receive(worker, message));
    worker.on('error', (cause) => this.abandon(worker, new Error(CRASHED, { cause })));
    worker.on('exit', () => this.abandon(worker, new Error(CRASHED)));
    return (this.worker = worker);
  }

  private receive(worker: Worker, message: FromWorker): void {
    if (worker !== this.worker) return;
    if (message.type === 'trash') return void this.trashForWorker(worker, message.path);
    const call = this.pending.get(message.callId);
    if (message.type === 'progress') return call?.onProgress?.(message.progress);
    this.pending.delete(message.callId);
    if (message.type === 'result') call?.resolve(message.result);
    else call?.reject(new Error(message.message));
  }

  private async trashForWorker(worker: Worker, path: string): Promise<void> {
    try {
      await this.options.systemTrash?.(path);
      send(worker, { type: 'trashed', error: null });
    } catch (error) {
      send(worker, { type: 'trashed', error: reasonOf(error) });
    }
  }

  private abandon(worker: Worker, error: Error): void {
    if (worker !== this.worker) return;
    this.worker = null;
    for (const call of this.pending.values()) call.reject(error);
    this.pending.clear();
  }
}

function send(worker: Worker, message: ToWorker): void {
  worker.postMessage(message);
}
