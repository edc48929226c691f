/** The files of a folder tend to have neighbouring inodes. Keeping this many in neighbouring slots spares the cache. */
const LANES = 8;

const MOST_TAKEN = 0.6;

/** A number for each inode of one disk. It is a hash table of its own, since a `Map` of a million is slow and large. */
export class InodeNumbers {
  private inodes = new Float64Array(1024);
  /** 0 in a free slot. */
  private numbers = new Uint32Array(1024);
  private count = 0;

  constructor(readonly device: number) {}

  /** An inode that is new gets `next`. */
  numberOf(inode: number, next: number): number {
    const { inodes, numbers } = this;
    const hash = Math.imul((inode / LANES) ^ (inode / 2 ** 32), 0x9e3779b1);
    const lane = inode & (LANES - 1);
    // The lanes are turned by the hash, so that inodes which are all even, say, still fill every one.
    let slot = ((hash ^ (hash >>> 15)) * LANES + ((lane + (hash >>> 29)) & (LANES - 1))) & (numbers.length - 1);
    for (; numbers[slot]; slot = (slot + LANES + 1) & (numbers.length - 1)) {
      if (inodes[slot] === inode) return numbers[slot]!;
    }
    inodes[slot] = inode;
    numbers[slot] = next;
    if (++this.count > numbers.length * MOST_TAKEN) this.grow();
    return next;
  }

  private grow(): void {
    const { inodes, numbers } = this;
    this.inodes = new Float64Array(inodes.length * 4);
    this.numbers = new Uint32Array(numbers.length * 4);
    this.count = 0;
    for (let slot = 0; slot < numbers.length; slot++) if (numbers[slot]) this.numberOf(inodes[slot]!, numbers[slot]!);
  }
}
