/** Each summary makes the window draw, which takes its time from the scan. A long scan can do with fewer. */
const INTERVAL_MS = 100;
const LONG_SCAN_MS = 1000;
const LONG_SCAN_INTERVAL_MS = 250;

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
    const interval = source.isScanning() && now - started > LONG_SCAN_MS ? LONG_SCAN_INTERVAL_MS : INTERVAL_MS;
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
