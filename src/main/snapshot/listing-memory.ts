import type { Listing } from '../disk/readers/reader';
import { COUNTER, inherit, KNOWN, LISTING_FIELDS, NO_COMMON, NO_ID, NO_RECORD, take, type Columns } from './columns';

const BEYOND_LATIN_1 = /[\u0100-\uffff]/;

/** The id of each entry of a remembered listing, by its name. */
export function idsByName({ first, count, names, nameEnds }: Listing): Map<string, number> {
  const ids = new Map<string, number>();
  for (let id = first, start = 0; id < first + count; start = nameEnds[id++]!) {
    ids.set(names.slice(start, nameEnds[id]), id);
  }
  return ids;
}

/** The listings of a snapshot. In one that it gives, an entry's place is its id. */
export class ListingMemory {
  private readonly names: Buffer;

  constructor(private readonly columns: Columns) {
    this.names = Buffer.from(columns.names.buffer, columns.names.byteOffset, columns.names.length);
  }

  /** `state` may name the bits of `KNOWN` that will do. */
  recall(folder: number, state: number = KNOWN.listing): Listing | null {
    const { known, record, listings, nameEnd, kind } = this.columns;
    if (!(Atomics.load(known, folder) & state)) return null;
    const at = record[folder]! * LISTING_FIELDS;
    const start = listings[at + 2]!;
    const bytes = listings[at + 3]!;
    const names = this.names.toString(bytes < 0 ? 'utf16le' : 'latin1', start, start + Math.abs(bytes));
    return { first: listings[at]!, count: listings[at + 1]!, names, nameEnds: nameEnd, kinds: kind };
  }

  /** The row in `listings` that holds this entry of a folder; `NO_RECORD` if another thread has listed it since. */
  rowOf(folder: number, id: number): number {
    const { record, listings } = this.columns;
    const row = record[folder]!;
    const offset = id - listings[row * LISTING_FIELDS]!;
    return offset >= 0 && offset < listings[row * LISTING_FIELDS + 1]! ? row : NO_RECORD;
  }

  /** Takes what a reader found, and gives the id of the first entry; `NO_ID` when there is no room. */
  remember(folder: number, listing: Listing): number {
    if (folder === NO_ID) return NO_ID;
    const { known, record } = this.columns;
    const old = this.recall(folder, KNOWN.oldListing);
    let first: number;
    if (old && this.isSame(old, listing)) {
      first = old.first;
      for (let id = first; id < first + old.count; id++) Atomics.and(known, id, ~KNOWN.stat);
    } else {
      const row = this.write(listing);
      if (row < 0) return NO_ID;
      first = this.columns.listings[row * LISTING_FIELDS]!;
      if (old) this.carryOver(old, { ...listing, first, nameEnds: old.nameEnds });
      record[folder] = row;
    }
    if (old) Atomics.and(known, folder, ~KNOWN.oldListing);
    Atomics.or(known, folder, KNOWN.listing);
    return first;
  }

  /** Gives its row in `listings`, or -1. */
  private write({ count, names, nameEnds, kinds }: Listing): number {
    const { columns } = this;
    const { known, record, common, kind, nameEnd, listings } = columns;
    // Neither encoding alters a character, as UTF-8 would the stand-in for a stray byte.
    const isWide = BEYOND_LATIN_1.test(names);
    const bytes = isWide ? names.length * 2 : names.length;
    const first = take(columns, COUNTER.entries, count, known.length);
    const start = first < 0 ? -1 : take(columns, COUNTER.names, bytes, this.names.length);
    const row = start < 0 ? -1 : take(columns, COUNTER.listings, 1, listings.length / LISTING_FIELDS);
    if (row < 0) {
      Atomics.store(columns.counters, COUNTER.isFull, 1);
      return row;
    }
    for (let at = 0; at < count; at++) {
      known[first + at] = 0;
      record[first + at] = NO_RECORD;
      common[first + at] = NO_COMMON;
      kind[first + at] = kinds[at]!;
      nameEnd[first + at] = nameEnds[at]!;
    }
    if (bytes > 0) this.names.write(names, start, bytes, isWide ? 'utf16le' : 'latin1');
    const at = row * LISTING_FIELDS;
    listings[at] = first;
    listings[at + 1] = count;
    listings[at + 2] = start;
    listings[at + 3] = isWide ? -bytes : bytes;
    return row;
  }

  private isSame(old: Listing, fresh: Listing): boolean {
    if (old.count !== fresh.count || old.names !== fresh.names) return false;
    for (let at = 0; at < fresh.count; at++) {
      const id = old.first + at;
      if (old.kinds[id] !== fresh.kinds[at] || old.nameEnds[id] !== fresh.nameEnds[at]) return false;
    }
    return true;
  }

  /** So one change to a folder does not cost all that lies below it. */
  private carryOver(old: Listing, fresh: Listing): void {
    const { kind } = this.columns;
    const oldIds = idsByName(old);
    for (const [name, id] of idsByName(fresh)) {
      const from = oldIds.get(name);
      if (from !== undefined && kind[from] === kind[id]) inherit(this.columns, id, from);
    }
  }
}
