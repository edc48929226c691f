import { reasonOf } from '../../disk/fs-error';
import { Cancelled, Skip, type Control } from '../control';
import { flushFolders, removeEmptyFolders } from '../transfer/disk';
import { JournalError, type Journal } from '../journal/journal';
import type { Intent } from '../journal/journal-records';
import { Mounts } from '../../disk/mounts';
import type { ActionResult } from '../protocol';
import { recover } from '../history/recovery';
import { NameTaken } from '../transfer/safe-rename';
import { Tally, type Task } from './tally';
import { LeftBehind, type StepContext } from '../transfer/transfer';

/** One flush of the journal covers this many items. */
const BATCH_SIZE = 500;
/** A name that was free when the intent was written can be taken a moment later. */
const NAME_ATTEMPTS = 5;

/** What differs between trash, move, copy, erase and undo. */
export interface Work<T extends Task, S extends Intent = Intent> {
  /** Says what is about to happen to a task, and touches no item. */
  intend(task: T, context: StepContext, attempt: number): Omit<S, 'type' | 'step'>;
  perform(task: T, step: S, context: StepContext): void | Promise<void>;
  /** What the receipt says of a step that was performed. */
  report(task: T, step: S): { ids: number[]; renamedTo: string | null };
}

/** Carries out tasks so that no item is touched before its intent is on the disk. One failure does not stop the rest. */
export class StepRunner<T extends Task> {
  private readonly tally: Tally;
  private readonly context: StepContext;
  private readonly isUndo: boolean;
  private done: number[] = [];
  private notDone: number[] = [];

  constructor(
    private readonly journal: Journal,
    private readonly tasks: T[],
    private readonly work: Work<T>,
    { isUndo, control }: { isUndo: boolean; control: Control },
  ) {
    this.tally = new Tally(journal.header, isUndo, tasks, control);
    this.context = { journal, mounts: new Mounts(), checkpoint: this.tally.checkpoint, unflushed: new Set() };
    this.isUndo = isUndo;
  }

  /** Throws only if not even the first intent could be written. */
  async run(): Promise<ActionResult> {
    const { ledger } = this.journal;
    const firstStep = ledger.nextStep;
    let ending: 'done' | 'cancelled' | 'interrupted' = 'done';
    let stopReason: string | undefined;
    try {
      for (let at = 0; at < this.tasks.length; at += BATCH_SIZE) {
        await this.runBatch(this.tasks.slice(at, at + BATCH_SIZE), 1);
        this.recordOutcomes();
      }
    } catch (error) {
      if (error instanceof JournalError && ledger.nextStep === firstStep) throw error;
      ending = error instanceof Cancelled ? 'cancelled' : 'interrupted';
      if (ending === 'interrupted') stopReason = reasonOf(error);
    }
    try {
      this.recordOutcomes();
      removeEmptyFolders(ledger.folders);
      this.journal.append([this.isUndo ? ledger.summary() : ledger.summary(ending)]);
      recover(this.journal);
    } catch (error) {
      // Recovery works out the rest from the intents.
      stopReason ??= reasonOf(error);
    }
    return this.tally.result(stopReason);
  }

  private async runBatch(tasks: T[], attempt: number): Promise<void> {
    const batch = this.intend(tasks, attempt);
    if (batch.length > 0) this.journal.append(batch.map(({ step }) => step));
    let started = 0;
    try {
      for (const { task, step } of batch) {
        this.tally.begin(task);
        this.tally.checkpoint();
        started++;
        await this.perform(task, step, attempt);
      }
    } finally {
      for (const { step } of batch.slice(started)) this.notDone.push(step.step);
    }
  }

  private intend(tasks: T[], attempt: number): { task: T; step: Intent }[] {
    let next = this.journal.ledger.nextStep;
    return tasks.flatMap((task) => {
      this.tally.checkpoint();
      try {
        const step: Intent = { type: 'intent', step: next++, ...this.work.intend(task, this.context, attempt) };
        return { task, step };
      } catch (error) {
        this.tally.addProblem(task, error);
        return [];
      }
    });
  }

  private async perform(task: T, step: Intent, attempt: number): Promise<void> {
    try {
      await this.work.perform(task, step, this.context);
    } catch (error) {
      this.settleFailure(step, error);
      if (error instanceof Cancelled || error instanceof JournalError) throw error;
      if (error instanceof NameTaken && attempt < NAME_ATTEMPTS) return this.runBatch([task], attempt + 1);
      return this.tally.addProblem(task, error);
    }
    this.done.push(step.step);
    const { ids, renamedTo } = this.work.report(task, step);
    this.tally.addDone(task, ids, renamedTo);
  }

  /**
   * An error of the system may also have defeated the tidying up, as when a disk is unplugged in the middle of a copy.
   * Such a step gets no outcome here, which leaves it to recovery.
   */
  private settleFailure({ step }: Intent, error: unknown): void {
    if (error instanceof LeftBehind) this.done.push(step);
    else if (error instanceof Skip || error instanceof NameTaken || error instanceof Cancelled) this.notDone.push(step);
  }

  private recordOutcomes(): void {
    if (this.done.length + this.notDone.length === 0) return;
    flushFolders(this.context.unflushed);
    this.journal.append([{ type: 'outcome', done: this.done, notDone: this.notDone }]);
    this.done = [];
    this.notDone = [];
  }
}
