import { grown } from '../rows/grown';

/** The files of a folder tend to have neighbouring inodes, so this many share one slot of the table. */
const BLOCK = 8;
const MOST_TAKEN = 0.5;

/** A number for each inode of one disk. It is a hash table of its own, since a `Map` of a million is slow and large. */
export class InodeNumbers {
  /** For each slot, its inodes divided by `BLOCK`, and their block in `numbers`: from 1, or 0 while it is free. */
  private keys = new Float64Array(256);
  private blocks = new Uint32Array(256);
  private numbers = new Uint32Array(0);
  private count = 0;

  constructor(readonly device: number) {}

  /** An inode that is new gets `next`. */
  numberOf(inode: number, next: number): number {
    const key = Math.floor(inode / BLOCK);
    const at = ((this.blocks[this.slotOf(key)] || this.addBlock(key)) - 1) * BLOCK + (inode & (BLOCK - 1));
    return (this.numbers[at] ||= next);
  }

  /** The slot with this key, or the free one where it belongs. */
  private slotOf(key: number): number {
    const { keys, blocks } = this;
    const hash = Math.imul(key ^ (key / 2 ** 32), 0x9e3779b1);
    let slot = (hash ^ (hash >>> 15)) & (blocks.length - 1);
    while (blocks[slot] && keys[slot] !== key) slot = (slot + 1) & (blocks.length - 1);
    return slot;
  }

  private addBlock(key: number): number {
    const { keys, blocks } = this;
    if (++this.count > blocks.length * MOST_TAKEN) {
      this.keys = new Float64Array(keys.length * 2);
      this.blocks = new Uint32Array(keys.length * 2);
      for (let slot = 0; slot < blocks.length; slot++) if (blocks[slot]) this.put(keys[slot]!, blocks[slot]!);
    }
    this.numbers = grown(this.numbers, this.count * BLOCK);
    this.put(key, this.count);
    return this.count;
  }

  private put(key: number, block: number): void {
    const slot = this.slotOf(key);
    this.keys[slot] = key;
    this.blocks[slot] = block;
  }
}
