import { setMaxListeners } from 'node:events';
import { RESULT_CAPACITY, type ScanEnd, type ScanProgress, type SkippedPlace } from '../../shared/scan';
import { reasonOf } from '../disk/fs-error';
import { Pacer } from '../threads/pacer';
import type { Batch, Detail, PendingFolder, Report, ScanPool, ScanStage, ScanTerms } from './protocol';
import { RowTable } from '../rows/row-table';
import type { RowBatch } from '../rows/rows';
import { sameSizeFiles } from './same-size';
import { ScanControl } from './scan-control';

const PULSE_MS = 25;
/** How long Cancel waits for what the threads found since their last batch. */
const CANCEL_GRACE_MS = 30;
/** A scan that stops itself can wait longer, and must, to list exactly as many results as its limit. */
const STOP_GRACE_MS = 2000;
/** A thread that is still busy this long after the end is stuck, and is replaced. */
const STUCK_MS = 250;

export interface ScanOptions {
  terms: ScanTerms;
  detail: Detail;
  /** The most results that the listener can hold. */
  capacity?: number;
  /** While returned promises are unsettled, the threads soon wait. */
  onRows(rows: RowBatch): void | Promise<void>;
  /** Called once for each place. */
  onSkipped(place: SkippedPlace): void;
}

/** One run of a sweep on a pool of threads. After `ended` settles, no callback is made. */
export class Scan {
  readonly ended: Promise<ScanEnd>;
  readonly progress: ScanProgress = { items: 0, currentFolder: '', comparing: null };
  /** Where the folders that were reached through links really are. */
  readonly realFolders = new Map<string, string>();

  private control = new ScanControl();
  private readonly abandon = new AbortController();
  private readonly skippedPaths = new Set<string>();
  private readonly pulse = setInterval(() => this.beat(), PULSE_MS);
  private stop: ScanEnd | null = null;
  /** Set by Cancel or a failure, after which nothing new is started. */
  private interruption: ScanEnd | null = null;
  private graceTimer: NodeJS.Timeout | undefined;
  private giveUpWaiting = (): void => {};
  private isOver = false;

  constructor(
    private readonly pool: ScanPool,
    private readonly options: ScanOptions,
  ) {
    setMaxListeners(0, this.abandon.signal);
    this.ended = this.run()
      .catch((error) => this.interrupt({ state: 'failed', message: reasonOf(error) }))
      .then(() => this.end());
  }

  /** Harmless when repeated or late. */
  cancel(): void {
    this.interrupt({ state: 'cancelled' });
  }

  private async run(): Promise<void> {
    const { terms, detail, capacity = Infinity } = this.options;
    const count = Math.min(terms.sweep.maxResults ?? Infinity, capacity);
    const cause = count === terms.sweep.maxResults ? 'maxResults' : 'capacity';
    const limit: ScanStage['limit'] = count === Infinity ? null : { count, cause };
    const deliver = (rows: RowBatch): void | Promise<void> => this.options.onRows(rows);
    if (!terms.sweep.duplicates) return this.phase(detail, limit, deliver, (phase) => this.walk(phase));

    const files = new RowTable();
    await this.phase(
      'stat',
      { count: RESULT_CAPACITY, cause: 'capacity' },
      (rows) => files.append(rows),
      (phase) => this.walk(phase),
    );
    // A walk that stopped itself still has its files compared, so that what it found is kept.
    if (!this.interruption) await this.phase(detail, limit, deliver, (phase) => this.compare(phase, files));
  }

  /** Runs until the work is done, or until the grace after a stop or Cancel is over. */
  private async phase(
    detail: Detail,
    limit: ScanStage['limit'],
    onRows: ScanOptions['onRows'],
    work: (phase: Phase) => Promise<unknown>,
  ): Promise<void> {
    const control = (this.control = new ScanControl());
    const stage = { terms: this.options.terms, detail, limit, control: control.buffer };
    const phase = { stage, control, onRows, isOpen: true };
    try {
      await Promise.race([work(phase), new Promise<void>((resolve) => (this.giveUpWaiting = resolve))]);
    } finally {
      phase.isOpen = false;
      clearTimeout(this.graceTimer);
    }
  }

  private walk(phase: Phase): Promise<unknown> {
    const { startFolders, sweep } = this.options.terms;
    const folders = startFolders.map((path) => ({ path, relativePath: '', depth: 0 }));
    return this.spread(phase, folders, sweep.followLinks ? 1 : this.pool.size);
  }

  /** Deals folders out to some threads. Settles when they are done, with all that they gave away in turn. */
  private spread(phase: Phase, folders: PendingFolder[], threads: number): Promise<unknown> {
    const hands = Math.min(folders.length, Math.max(1, threads));
    const tasks = Array.from({ length: hands }, async (_, hand) => {
      const shared: Promise<unknown>[] = [];
      const onReport = (report: Report): void => {
        if (report.kind !== 'share') this.hear(phase, report);
        else if (!phase.control.isCancelled) shared.push(this.spread(phase, report.folders, this.pool.idle));
      };
      const input = { stage: phase.stage, folders: folders.filter((_folder, index) => index % hands === hand) };
      await this.guard(this.pool.run('walk', input, { onReport, signal: this.abandon.signal }));
      phase.control.setHungry(this.pool.idle > 0);
      await Promise.all(shared);
    });
    phase.control.setHungry(this.pool.idle > 0);
    return Promise.all(tasks);
  }

  private async compare(phase: Phase, files: RowTable): Promise<void> {
    const { totalBytes, batches } = await sameSizeFiles(files, new Pacer(this.abandon.signal));
    this.progress.comparing = { bytes: 0, totalBytes };
    const options = { onReport: (report: Report) => this.hear(phase, report), signal: this.abandon.signal };
    const feed = async (): Promise<void> => {
      for await (const rows of batches) {
        if (phase.control.isCancelled) return;
        await this.guard(this.pool.run('compare', { stage: phase.stage, rows }, options));
      }
    };
    // With twice as many feeders as threads, a thread that finishes finds its next task waiting.
    await Promise.all(Array.from({ length: this.pool.size * 2 }, feed));
  }

  private guard(task: Promise<void>): Promise<void> {
    return task.catch((error) => this.interrupt({ state: 'failed', message: reasonOf(error) }));
  }

  private hear(phase: Phase, report: Report): void {
    if (!phase.isOpen) return;
    if (report.kind === 'batch') this.take(phase, report);
    if (report.kind !== 'stop') return;
    this.stop ??= { state: 'stopped', cause: report.cause, path: report.path };
    if (!this.interruption) this.waitAtMost(STOP_GRACE_MS);
  }

  private take({ control, onRows }: Phase, batch: Batch): void {
    const { progress } = this;
    progress.items += batch.items;
    progress.currentFolder = batch.currentFolder || progress.currentFolder;
    if (progress.comparing) progress.comparing.bytes += batch.comparedBytes;
    for (const [folder, real] of batch.realFolders) {
      if (real !== folder && !this.realFolders.has(folder)) this.realFolders.set(folder, real);
    }
    for (const place of batch.skipped) {
      if (this.skippedPaths.has(place.path)) continue;
      this.skippedPaths.add(place.path);
      this.options.onSkipped(place);
    }
    const deliver = async (): Promise<void> => (batch.rows.count > 0 ? onRows(batch.rows) : undefined);
    void this.guard(deliver()).then(() => control.releaseBatch());
  }

  private beat(): void {
    this.control.beat();
    this.control.setHungry(this.pool.idle > 0);
  }

  private interrupt(end: ScanEnd): void {
    if (this.interruption || this.isOver) return;
    this.interruption = end;
    this.control.cancel();
    this.waitAtMost(CANCEL_GRACE_MS);
  }

  private waitAtMost(milliseconds: number): void {
    clearTimeout(this.graceTimer);
    this.graceTimer = setTimeout(this.giveUpWaiting, milliseconds);
  }

  private end(): ScanEnd {
    this.isOver = true;
    clearInterval(this.pulse);
    clearTimeout(this.graceTimer);
    setTimeout(() => this.abandon.abort(), STUCK_MS).unref();
    return this.interruption ?? this.stop ?? { state: 'finished' };
  }
}

/** The walk, or the comparing that follows it in a search for duplicates. Each has its own flag. */
interface Phase {
  stage: ScanStage;
  control: ScanControl;
  onRows: ScanOptions['onRows'];
  isOpen: boolean;
}
