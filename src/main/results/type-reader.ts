import { TYPE_CODES } from '../rows/rows';
import type { ScanPool } from '../scan/protocol';
import type { SharedSnapshot } from '../snapshot/snapshot';
import type { ResultSet } from './result-set';

const FILES_A_TASK = 500;
/** A disk that does not answer must not hold the other types up for ever. */
const PATIENCE_MS = 30_000;

/** Fills in the Type column, which a scan leaves open unless a rule needed it. */
export class TypeReader {
  /** From 0 to 1, while `readAll` runs. */
  progress: number | null = null;
  /** That of the scan, which remembers the types that are read here. */
  snapshot: SharedSnapshot | null = null;
  private isReadingShown = false;

  constructor(
    private readonly results: ResultSet,
    private readonly pool: ScanPool,
    private readonly onChange: () => void,
  ) {}

  /** For the rows in view. While one read runs, others are dropped: its `onChange` makes the window ask again. */
  async readShown(ids: number[]): Promise<void> {
    const unread = ids.filter((id) => this.isUnread(id));
    if (this.isReadingShown || unread.length === 0) return;
    this.isReadingShown = true;
    await this.read(unread);
    this.isReadingShown = false;
    this.onChange();
  }

  async readAll(ids: Uint32Array, signal: AbortSignal): Promise<void> {
    try {
      for (let at = 0; at < ids.length;) {
        const unread = [];
        for (; at < ids.length && unread.length < FILES_A_TASK; at++)
          if (this.isUnread(ids[at]!)) unread.push(ids[at]!);
        if (unread.length > 0) await this.read(unread);
        signal.throwIfAborted();
        this.progress = at / ids.length;
        this.onChange();
      }
    } finally {
      this.progress = null;
    }
  }

  private isUnread(id: number): boolean {
    return TYPE_CODES[this.results.table.types[id]!] === undefined && !this.results.absent[id];
  }

  private async read(ids: number[]): Promise<void> {
    const { table } = this.results;
    const paths = ids.map((id) => table.path(id));
    const input = { paths, snapshot: this.snapshot, ids: ids.map((id) => table.snapshotId(id)) };
    const types = await this.pool.run('identify', input, { signal: AbortSignal.timeout(PATIENCE_MS) }).catch(() => []);
    ids.forEach((id, at) => this.results.setType(id, types[at] ?? null));
  }
}
