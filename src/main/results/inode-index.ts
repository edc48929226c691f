import type { ResultTable } from './result-table';

/**
 * Finds rows of a table by their inode number and the value of one more column. It is a hash table of row ids, since a
 * `Map` of a million bigints is slow and large.
 */
export class InodeIndex {
  private slots: Uint32Array;
  private size = 0;

  constructor(
    private readonly table: ResultTable,
    private readonly column: 'device' | 'folder',
    expected = 0,
  ) {
    this.slots = new Uint32Array(2 ** Math.ceil(Math.log2(2 * expected + 1024)));
  }

  add(id: number): void {
    if (++this.size * 2 > this.slots.length) this.grow();
    const { slots, table } = this;
    let slot = hashOf(table.inodeWords, id, table.columns[this.column][id]!) & (slots.length - 1);
    while (slots[slot]) slot = (slot + 1) & (slots.length - 1);
    slots[slot] = id + 1;
  }

  /** The first row here with `value` and the inode number of row `id` in `other` that passes `accepts`, or -1. */
  find(other: ResultTable, id: number, value: number, accepts?: (found: number, id: number) => boolean): number {
    const { slots } = this;
    const own = this.table.inodeWords;
    const wanted = other.inodeWords;
    const values = this.table.columns[this.column];
    for (
      let slot = hashOf(wanted, id, value) & (slots.length - 1);
      slots[slot];
      slot = (slot + 1) & (slots.length - 1)
    ) {
      const found = slots[slot]! - 1;
      const isEqual = own[2 * found] === wanted[2 * id] && own[2 * found + 1] === wanted[2 * id + 1];
      if (isEqual && values[found] === value && (!accepts || accepts(found, id))) return found;
    }
    return -1;
  }

  private grow(): void {
    const old = this.slots;
    this.slots = new Uint32Array(old.length * 4);
    this.size = 1;
    for (let at = 0; at < old.length; at++) if (old[at]) this.add(old[at]! - 1);
  }
}

/** The files of a folder tend to have neighbouring numbers. Keeping those in neighbouring slots spares the cache. */
function hashOf(words: Uint32Array, id: number, value: number): number {
  const low = words[2 * id]!;
  const hash = Math.imul((low >>> 4) ^ Math.imul(words[2 * id + 1]! + value, 0x85ebca6b), 0x9e3779b1);
  return (hash ^ (hash >>> 15)) + (low & 15);
}
