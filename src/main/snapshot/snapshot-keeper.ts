import { sep } from 'node:path';
import { ITEM_KINDS } from '../../shared/item';
import { isInside } from '../disk/path-relations';
import { Pacer } from '../threads/pacer';
import { columnsOf, COUNTER, KNOWN, NO_ID, reserveColumns, SNAPSHOT_CAPACITY, take, type Columns } from './columns';
import { idsByName, ListingMemory } from './listing-memory';
import type { SharedSnapshot } from './snapshot';

const FOLDER = ITEM_KINDS.indexOf('folder');
const ANY_LISTING = KNOWN.listing | KNOWN.oldListing;

/** A folder from which a scan started. All that is remembered lies below one. */
interface Root {
  path: string;
  id: number;
  readAt: number;
}

/** The names that lead from a root to a path; null when it lies elsewhere. */
function namesBelow(root: Root, path: string): string[] | null {
  if (path === root.path) return [];
  return isInside(path, root.path) ? path.slice(root.path.length).split(sep).filter(Boolean) : null;
}

/** The main thread's hold on the snapshot: it starts one afresh, finds folders in it, and forgets what has changed. */
export class SnapshotKeeper {
  private current: { shared: SharedSnapshot; columns: Columns; listings: ListingMemory } | null = null;
  private roots: Root[] = [];

  constructor(private readonly capacity = SNAPSHOT_CAPACITY) {}

  /** For `withSnapshot`. Null before the first folder, and where the system would not reserve the memory. */
  get shared(): SharedSnapshot | null {
    return this.current?.shared ?? null;
  }

  /** Whether it has had to leave a folder out. Asking it again then means reading that part of the disk again. */
  get isFull(): boolean {
    return !this.current || Atomics.load(this.current.columns.counters, COUNTER.isFull) === 1;
  }

  /** When the oldest of what is known about these folders was read; null if one of them is new. */
  readAt(folders: string[]): number | null {
    const times = folders.map((folder) => this.find(folder)?.readAt);
    return times.includes(undefined) ? null : Math.min(...(times as number[]));
  }

  /** The id by which a walk from this folder remembers. The path is a real one. */
  idOf(folder: string): number {
    const found = this.find(folder);
    if (found) return found.id;
    if (!this.current) this.renew();
    const columns = this.current?.columns;
    const id = columns ? take(columns, COUNTER.entries, 1, this.capacity) : -1;
    if (!columns || id < 0) return NO_ID;
    columns.known[id] = 0;
    this.roots.push({ path: folder, id, readAt: Date.now() });
    return id;
  }

  /** Forgets everything. Threads that still work with the old snapshot keep it to themselves. */
  renew(): void {
    this.roots = [];
    const { capacity, current } = this;
    const generation = current ? Atomics.add(current.columns.counters, COUNTER.generation, 1) + 1 : 0;
    // Memory that threads have seen is freed only once each has collected its garbage, so it is better used again.
    const isFree = current && Atomics.load(current.columns.counters, COUNTER.users) === 0;
    let buffer: SharedArrayBuffer;
    try {
      buffer = isFree ? current.shared.buffer : reserveColumns(capacity);
    } catch {
      this.current = null;
      return;
    }
    const columns = columnsOf(buffer, capacity);
    const { counters } = columns;
    // The rows of `commons` are plain facts, which hold for any snapshot.
    for (const counter of [COUNTER.listings, COUNTER.names, COUNTER.hashes, COUNTER.isFull]) counters[counter] = 0;
    counters[COUNTER.entries] = NO_ID + 1;
    counters[COUNTER.generation] = generation;
    this.current = { shared: { buffer, capacity, generation }, columns, listings: new ListingMemory(columns) };
  }

  /**
   * For real paths at which something was made, removed or changed. All below them is forgotten, and the folders above
   * them will be listed again, keeping what is known of their other entries.
   */
  async forget(paths: string[]): Promise<void> {
    const { current, roots } = this;
    if (!current || paths.length === 0) return;
    const { known, kind, nlink, counters } = current.columns;
    const pacer = new Pacer();
    const childOf = this.childFinder();
    for (const path of paths) {
      if (pacer.isDue) await pacer.pause();
      if (this.current !== current) return;
      for (const root of roots) {
        const names = namesBelow(root, path) ?? (isInside(root.path, path) ? [] : null);
        if (!names) continue;
        let id: number | undefined = root.id;
        for (let at = 0; at < names.length && id !== undefined; at++) {
          const state = Atomics.and(known, id, ~(KNOWN.stat | KNOWN.listing));
          if (state & KNOWN.listing) Atomics.or(known, id, KNOWN.oldListing);
          id = childOf(id, names[at]!);
        }
        if (id !== undefined) Atomics.store(known, id, 0);
      }
    }
    // Removing one hard link changes the stat of the others, wherever they lie.
    await pacer.ranges(Math.min(this.capacity, Atomics.load(counters, COUNTER.entries)), (from, to) => {
      for (let id = from; id < to; id++) if (nlink[id]! > 1 && kind[id] !== FOLDER) Atomics.and(known, id, ~KNOWN.stat);
    });
  }

  /** A folder that is a root, or that a walk from one has met. */
  private find(folder: string): { id: number; readAt: number } | undefined {
    const own = this.roots.find(({ path }) => path === folder);
    if (own) return own;
    const childOf = this.childFinder();
    for (const root of this.roots) {
      const names = namesBelow(root, folder);
      const id = names?.reduce<number | undefined>((above, name) => above && childOf(above, name), root.id);
      if (id && this.current?.columns.kind[id] === FOLDER) return { id, readAt: root.readAt };
    }
    return undefined;
  }

  /** Looks up names in remembered listings, and decodes each listing once. */
  private childFinder(): (folder: number, name: string) => number | undefined {
    const decoded = new Map<number, Map<string, number>>();
    return (folder, name) => {
      const { columns, listings } = this.current!;
      if (!(Atomics.load(columns.known, folder) & ANY_LISTING)) return undefined;
      const row = columns.record[folder]!;
      let ids = decoded.get(row);
      if (!ids) {
        const listing = listings.recall(folder, ANY_LISTING);
        if (listing) decoded.set(row, (ids = idsByName(listing)));
      }
      return ids?.get(name);
    };
  }
}
