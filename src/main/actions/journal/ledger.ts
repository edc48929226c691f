import type { Intent, JournalRecord, Mark, Summary } from './journal-records';

const SUMMARY_PATHS = 5;

export interface Step extends Intent {
  /** The mark of the copy, once one is complete. It is then the copy that is at `to`. */
  copy?: Mark;
}

/** What the records of a journal add up to. */
export class Ledger {
  /** Intended, with no outcome yet. */
  readonly open = new Map<number, Step>();
  /** Steps of the action that were done and not undone, oldest first. */
  readonly done = new Map<number, Step>();
  /** Folders that the action may have made at the destination. */
  readonly folders = new Set<string>();
  /** The last record, if it is a summary. */
  closingSummary: Summary | null = null;
  nextStep = 0;

  private readonly totals = { count: 0, bytes: 0, paths: [] as string[] };
  private state: Summary['state'] = 'interrupted';

  /** False for a record that contradicts the earlier ones. */
  apply(record: JournalRecord): boolean {
    this.closingSummary = null;
    switch (record.type) {
      case 'intent':
        if (record.step < this.nextStep) return false;
        this.nextStep = record.step + 1;
        this.open.set(record.step, record);
        for (const folder of record.folders ?? []) this.folders.add(folder);
        return record.undoes === undefined || this.done.has(record.undoes);
      case 'copied': {
        const step = this.open.get(record.step);
        if (step) step.copy = record.mark;
        return step !== undefined;
      }
      case 'outcome':
        return record.done.every((step) => this.complete(step)) && record.notDone.every((n) => this.open.delete(n));
      case 'summary':
        this.closingSummary = record;
        this.state = record.state;
        if (record.state === 'undone') this.folders.clear();
        return true;
    }
  }

  /** `ending` is how the action itself ended, when that is being recorded. What Undo did since takes precedence. */
  summary(ending = this.state): Summary {
    const undone = this.done.size === 0 && this.open.size === 0 ? 'undone' : 'partly-undone';
    const state = this.done.size < this.totals.count ? undone : ending;
    return { type: 'summary', state, ...this.totals, open: this.open.size };
  }

  private complete(number: number): boolean {
    const step = this.open.get(number);
    if (!step) return false;
    this.open.delete(number);
    if (step.undoes !== undefined) return this.done.delete(step.undoes);
    this.done.set(number, step);
    // A moved folder may have taken the place of one that a later step was going to make.
    if (step.to) this.folders.delete(step.to);
    this.totals.count++;
    this.totals.bytes += step.bytes;
    if (this.totals.paths.length < SUMMARY_PATHS) this.totals.paths.push(step.from);
    return true;
  }
}
