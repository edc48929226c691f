import { Pacer } from '../../threads/pacer';
import type { ResultSet } from '../result-set';
import type { ResultTable } from '../result-table';

const SIEVE_SIZE = 2 ** 18;

const numbers = new Float64Array(4);
const numberWords = new Int32Array(numbers.buffer);

/** Makes 64 bits from all that says that a row is the same item, at the same path and unchanged. */
class Digest {
  low = 0;
  high = 0;
  private folder = { id: -1, low: 0, high: 0 };

  constructor(private readonly table: ResultTable) {}

  of(id: number): this {
    const { table } = this;
    if (table.folderIds[id] !== this.folder.id) {
      this.low = this.high = 1;
      this.addText(table.folder(id));
      this.folder = { id: table.folderIds[id]!, low: this.low, high: this.high };
    }
    ({ low: this.low, high: this.high } = this.folder);
    this.addText(table.name(id));
    numbers[0] = table.inode(id);
    numbers[1] = table.size(id);
    numbers[2] = table.modified(id);
    numbers[3] = table.rare('fingerprint', id);
    for (let at = 0; at < numberWords.length; at++) this.add(numberWords[at]!);
    // 0 marks a free slot.
    this.high ||= 1;
    return this;
  }

  private addText(text: string): void {
    for (let at = 0; at < text.length; at++) this.add(text.charCodeAt(at));
    this.add(-text.length);
  }

  /** Each step can be reversed, so two rows that differ in one place never agree. */
  private add(word: number): void {
    const mixed = Math.imul(this.low ^ word, 0x9e3779b1);
    const high = Math.imul(this.high ^ mixed ^ (mixed >>> 15), 0x85ebca6b);
    this.low = high ^ (high >>> 13);
    this.high = mixed;
  }
}

/**
 * The ticks of earlier results. A later scan's row gets one if it is the same item, at the same path and unchanged. Only
 * a digest of each is kept, so that the earlier rows and their snapshot can go.
 */
export class CarriedTicks {
  /** Settles once the earlier results are no longer needed. */
  readonly gathered: Promise<void>;

  /** A hash table of digests, each in two words. */
  private readonly slots: Int32Array;
  /** By the low bits of an inode. It turns most rows away before their path is looked at. */
  private readonly sieve = new Uint8Array(SIEVE_SIZE);

  constructor({ table, ticked }: ResultSet) {
    // A copy, since a tick that was not counted could fill the table.
    const chosen = ticked.slice(0, table.count);
    let count = 0;
    for (let id = 0; id < chosen.length; id++) count += chosen[id]!;
    this.slots = new Int32Array(2 * Math.ceil(count * 1.3 + 1));
    const digest = new Digest(table);
    const release = table.snapshot?.hold();
    const gather = (from: number, to: number): void => {
      for (let id = from; id < to; id++) {
        // Where a disk numbers no inodes, nothing shows that an item is still the same one.
        if (!chosen[id] || table.inode(id) === 0) continue;
        this.sieve[table.inode(id) & (SIEVE_SIZE - 1)] = 1;
        const slot = this.slotOf(digest.of(id));
        this.slots[slot] = digest.low;
        this.slots[slot + 1] = digest.high;
      }
    };
    this.gathered = new Pacer().ranges(chosen.length, gather).finally(release);
  }

  async applyTo(results: ResultSet, first: number, count: number, pacer: Pacer): Promise<void> {
    await this.gathered;
    const { table } = results;
    const digest = new Digest(table);
    await pacer.ranges(count, (from, to) => {
      for (let id = first + from; id < first + to; id++) {
        if (!this.sieve[table.inode(id) & (SIEVE_SIZE - 1)] || !results.canTick(id)) continue;
        if (this.slots[this.slotOf(digest.of(id)) + 1]) results.ticked[id] = 1;
      }
    });
  }

  /** The slot with this digest, or the free one where it belongs. */
  private slotOf({ low, high }: Digest): number {
    const { slots } = this;
    let slot = ((low >>> 1) % (slots.length / 2)) * 2;
    while (slots[slot + 1] && (slots[slot] !== low || slots[slot + 1] !== high)) slot = (slot + 2) % slots.length;
    return slot;
  }
}
