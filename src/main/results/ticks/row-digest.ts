import { sep } from 'node:path';
import { grown } from '../../rows/grown';
import { TOP } from '../folder-tree';
import type { ResultSet } from '../result-set';

const numbers = new Float64Array(4);
const numberWords = new Int32Array(numbers.buffer);

// Each step can be reversed, so two rows that differ in one place never agree.
const mix = (low: number, word: number): number => Math.imul(low ^ word, 0x9e3779b1);
function stir(high: number, mixed: number): number {
  const stirred = Math.imul(high ^ mixed ^ (mixed >>> 15), 0x85ebca6b);
  return stirred ^ (stirred >>> 13);
}

/** Makes 64 bits, in `state`, from all that says that a row is the same item, at the same path and unchanged. */
export class RowDigest {
  /** The second word of a row's digest is never 0. */
  readonly state = new Int32Array(2);
  /** For each folder that was needed, the state after its path. */
  private ofFolders = new Int32Array(0);

  constructor(readonly results: ResultSet) {}

  of(id: number): Int32Array {
    const { state } = this;
    const { table } = this.results;
    this.startAt(table.folderIds[id]!);
    this.addName(table.name(id));
    numbers[0] = table.inode(id);
    numbers[1] = table.size(id);
    numbers[2] = table.modified(id);
    numbers[3] = table.rare('fingerprint', id);
    for (let at = 0; at < numberWords.length; at++) this.addWord(numberWords[at]!);
    state[1] ||= 1;
    return state;
  }

  /** It goes name by name, so that a path gives the same whichever folder its scan started from. */
  private startAt(folder: number): void {
    const { state } = this;
    const { tree } = this.results;
    const known = (this.ofFolders = grown(this.ofFolders, 2 * tree.count));
    if (known[2 * folder + 1]) {
      state[0] = known[2 * folder]!;
      state[1] = known[2 * folder + 1]!;
      return;
    }
    if (tree.parentOf(folder) === TOP) {
      state.fill(1);
      for (const name of tree.path(folder).split(sep)) if (name) this.addName(name);
    } else {
      this.startAt(tree.parentOf(folder));
      this.addName(tree.name(folder));
    }
    known.set(state, 2 * folder);
  }

  private addName(name: string): void {
    const { state } = this;
    let low = state[0]!;
    let high = state[1]!;
    for (let at = 0; at <= name.length; at++) {
      const mixed = mix(low, at < name.length ? name.charCodeAt(at) : -at);
      low = stir(high, mixed);
      high = mixed;
    }
    state[0] = low;
    state[1] = high;
  }

  private addWord(word: number): void {
    const { state } = this;
    const mixed = mix(state[0]!, word);
    state[0] = stir(state[1]!, mixed);
    state[1] = mixed;
  }
}
