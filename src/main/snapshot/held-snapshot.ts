import { COMMON, COMMON_FIELDS, columnsOf, COUNTER, LISTING_FIELDS, type Columns } from './columns';
import { ContentMemory } from './content-memory';
import { ListingMemory } from './listing-memory';
import type { SharedSnapshot } from './snapshot';

/** Names are mostly asked for in order, so this many characters are decoded at once. */
const NAMES_AT_ONCE = 1024;

/** The main thread's view of a snapshot that results point into. While it is held, no later one gets its memory. */
export class HeldSnapshot {
  readonly columns: Columns;
  readonly contents: ContentMemory;

  private readonly listings: ListingMemory;
  private readonly generation: number;
  private holds = 0;
  private decoded = { listing: -1, start: 0, text: '' };

  constructor({ buffer, capacity, generation }: SharedSnapshot) {
    this.columns = columnsOf(buffer, capacity);
    this.contents = new ContentMemory(this.columns);
    this.listings = new ListingMemory(this.columns);
    this.generation = generation;
  }

  /** Gives the function that lets go, which is harmless when repeated. */
  hold(): () => void {
    this.check();
    let isHeld = true;
    this.holds++;
    Atomics.add(this.columns.counters, COUNTER.users, 1);
    return () => {
      if (!isHeld) return;
      isHeld = false;
      this.holds--;
      Atomics.sub(this.columns.counters, COUNTER.users, 1);
    };
  }

  device(id: number): number {
    return this.columns.commons[this.columns.common[id]! * COMMON_FIELDS + COMMON.dev]!;
  }

  /** `listing` is the row that `ListingMemory.rowOf` gave for this entry. */
  name(listing: number, id: number): string {
    this.check();
    const { listings, nameEnd } = this.columns;
    const start = id === listings[listing * LISTING_FIELDS] ? 0 : nameEnd[id - 1]!;
    const end = nameEnd[id]!;
    let { decoded } = this;
    if (listing !== decoded.listing || start < decoded.start || end > decoded.start + decoded.text.length) {
      decoded = this.decoded = { listing, start, text: this.listings.decode(listing, start, end + NAMES_AT_ONCE) };
    }
    return decoded.text.slice(start - decoded.start, end - decoded.start);
  }

  /** Once its memory may hold other entries, no path is made from it. */
  private check(): void {
    if (this.holds === 0 && this.columns.counters[COUNTER.generation] !== this.generation) {
      throw new Error('A newer scan has replaced those results');
    }
  }
}
