import type { ActionProgress } from '../../../shared/actions';
import type { Receipt } from '../../../shared/history';
import { reasonOf } from '../../disk/fs-error';
import { Cancelled, Skip, type Checkpoint, type Control } from '../control';
import type { Header } from '../journal/journal-records';
import type { ActionResult } from '../protocol';
import { condensed, FIRST_FEW, ReasonGroups } from './reason-groups';

const PROGRESS_INTERVAL_MS = 50;

/** One item of a run or an undo, as the user knows it. */
export interface Task {
  path: string;
  bytes: number;
}

/** Counts what becomes of each task, for the progress and the receipt. */
export class Tally {
  private readonly progress: ActionProgress;
  private readonly skipped = new ReasonGroups();
  private readonly failed = new ReasonGroups();
  private readonly totals = { done: 0, bytes: 0, donePaths: [] as string[] };
  private readonly renamed: Receipt['renamed'] = { count: 0, items: [] };
  private readonly ids: number[] = [];
  private bytesLeftOfTask = 0;
  private bytesOfEndedTasks = 0;
  private reportedAt = -Infinity;

  constructor(
    private readonly header: Header,
    private readonly isUndo: boolean,
    tasks: Task[],
    private readonly control: Control,
  ) {
    const totalBytes = tasks.reduce((sum, task) => sum + task.bytes, 0);
    const kind = isUndo ? 'undo' : header.kind;
    this.progress = { kind, items: 0, totalItems: tasks.length, bytes: 0, totalBytes, path: tasks[0]?.path ?? '' };
  }

  readonly checkpoint: Checkpoint = (bytes = 0) => {
    const gain = Math.min(bytes, this.bytesLeftOfTask);
    this.bytesLeftOfTask -= gain;
    this.progress.bytes += gain;
    if (performance.now() - this.reportedAt >= PROGRESS_INTERVAL_MS) {
      this.reportedAt = performance.now();
      this.control.onProgress({ ...this.progress, bytes: Math.round(this.progress.bytes) });
    }
    if (this.control.isCancelled()) throw new Cancelled();
  };

  begin({ path, bytes }: Task): void {
    this.progress.path = path;
    this.bytesLeftOfTask = bytes;
  }

  /** `renamedTo` is the path that the item got because the one meant for it was taken. */
  addDone(task: Task, ids: number[], renamedTo: string | null): void {
    if (this.totals.done++ < FIRST_FEW) this.totals.donePaths.push(task.path);
    this.totals.bytes += task.bytes;
    for (const id of ids) this.ids.push(id);
    if (renamedTo && this.renamed.count++ < FIRST_FEW) this.renamed.items.push({ from: task.path, to: renamedTo });
    this.end(task);
  }

  addProblem(task: Task, error: unknown): void {
    (error instanceof Skip ? this.skipped : this.failed).add(reasonOf(error), task.path);
    this.end(task);
  }

  result(stopReason: string | undefined): ActionResult {
    const { actionId, kind, destination, undo } = this.header;
    const receipt: Receipt = {
      actionId,
      kind,
      isUndo: this.isUndo,
      destination,
      ...this.totals,
      renamed: this.renamed,
      skipped: condensed(this.skipped.list()),
      failed: condensed(this.failed.list()),
      notReached: this.progress.totalItems - this.progress.items,
      ...(stopReason && { stopReason }),
      undo,
    };
    return { receipt, ids: Uint32Array.from(this.ids) };
  }

  private end({ bytes }: Task): void {
    this.progress.items++;
    this.progress.bytes = this.bytesOfEndedTasks += bytes;
    this.bytesLeftOfTask = 0;
  }
}
