/** Each summary makes the window draw, which takes its time from the scan. A long scan can do with fewer. */
const INTERVAL_MS = 100;
const SHARE_OF_ELAPSED = 1 / 4;
const LONGEST_INTERVAL_MS = 500;

interface Source {
  isScanning(): boolean;
  /** Whether the scan has ended, and its rows are in order. */
  isAnswered(): boolean;
  publish(): void;
}

/** Decides when the window gets a scan's summary. */
export class Publisher {
  private readonly started = performance.now();
  /** Whoever starts a scan has its first summary. */
  private publishedAt = this.started;
  private timer: NodeJS.Timeout | undefined;

  /** For the first `quietMs`, only the answer is published. */
  constructor(
    private readonly source: Source,
    private readonly signal: AbortSignal,
    private quietMs: number,
  ) {}

  schedule(isUrgent: boolean): void {
    if (this.timer && !isUrgent) return;
    clearTimeout(this.timer);
    const { source, started } = this;
    if (source.isAnswered()) this.quietMs = 0;
    const now = performance.now();
    const relaxed = source.isScanning() ? Math.min(LONGEST_INTERVAL_MS, (now - started) * SHARE_OF_ELAPSED) : 0;
    const interval = Math.max(INTERVAL_MS, relaxed);
    const due = Math.max(started + this.quietMs, isUrgent ? now : this.publishedAt + interval);
    this.timer = setTimeout(() => this.publish(), Math.max(0, due - now));
  }

  private publish(): void {
    this.timer = undefined;
    if (this.signal.aborted) return;
    this.publishedAt = performance.now();
    this.source.publish();
    // The counts and the clock move on even while nothing matches.
    if (this.source.isScanning()) this.schedule(false);
  }
}
