import { grown } from '../rows/grown';

/** The files with several names that a walk has met, numbered from 0, and what takes all of those names. */
export class LinkedFiles {
  private readonly numbers = new Map<bigint, Map<number | bigint, number>>();
  private count = 0;
  private linksMet = new Uint32Array(0);
  private sets = new Uint32Array(0);

  /** Notes one more name, and the bits of the sets that take it. Gives the file's number. */
  meet(device: bigint, inode: bigint, sets: number): number {
    let numbers = this.numbers.get(device);
    if (!numbers) this.numbers.set(device, (numbers = new Map<number | bigint, number>()));
    // Small integers make far lighter keys than bigints do.
    const rounded = Number(inode);
    const key = rounded <= Number.MAX_SAFE_INTEGER ? rounded : inode;
    let file = numbers.get(key);
    if (file === undefined) {
      numbers.set(key, (file = this.count++));
      this.linksMet = grown(this.linksMet, this.count);
      this.sets = grown(this.sets, this.count);
      this.sets[file] = sets;
    }
    this.linksMet[file]!++;
    this.sets[file]! &= sets;
    return file;
  }

  linksMetOf(file: number): number {
    return this.linksMet[file]!;
  }

  /** The sets that take every name met so far. */
  setsOf(file: number): number {
    return this.sets[file]!;
  }
}
