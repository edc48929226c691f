import { lstat } from 'node:fs/promises';
import { fsPath } from '../disk/raw-path';
import { grown } from '../rows/row-table';
import type { ResultTable } from './result-table';

/** Which rows of a table are names of one file. */
export class HardLinks {
  /** For a row with hard links, a number from 1 that all the links to its file share. */
  fileNumber = new Uint32Array(0);
  /** The highest of those numbers. */
  files = 0;
  /** A hash table of the first row of each file, from 1. A `Map` of a million would be slow and large. */
  private slots = new Uint32Array(1024);

  constructor(private readonly table: ResultTable) {}

  /** Takes in the rows from `first` on. */
  extend(first: number): void {
    const { table } = this;
    const fileNumber = (this.fileNumber = grown(this.fileNumber, table.count));
    for (let id = first; id < table.count; id++) {
      if (table.links(id) < 2) continue;
      const slot = this.slotOf(id);
      const known = this.slots[slot]!;
      fileNumber[id] = known ? fileNumber[known - 1]! : ++this.files;
      if (known) continue;
      this.slots[slot] = id + 1;
      if (this.files * 2 > this.slots.length) this.grow();
    }
  }

  /** Asks the disk how many links are left to the files of `changed` rows: an erased link is gone, a moved one is not. */
  async refresh(changed: Iterable<number>, isPresent: (id: number) => boolean): Promise<void> {
    const { table, fileNumber } = this;
    const left = new Map<number, number | null>();
    for (const id of changed) if (fileNumber[id]) left.set(fileNumber[id], null);
    if (left.size === 0) return;
    for (let id = 0; id < table.count; id++) {
      const file = fileNumber[id]!;
      if (!left.has(file) || !isPresent(id)) continue;
      const links = left.get(file) ?? (await lstat(fsPath(table.path(id))).catch(() => null))?.nlink;
      if (links) {
        left.set(file, links);
        table.setLinks(id, links);
      }
    }
  }

  /** The slot of this row's file, or the free one where it belongs. */
  private slotOf(id: number): number {
    const { table, slots } = this;
    const inode = table.inode(id);
    // The files of a folder tend to have neighbouring numbers. Keeping those in neighbouring slots spares the cache.
    const hash = Math.imul((inode >>> 4) ^ (inode / 2 ** 32), 0x9e3779b1);
    for (let slot = (hash ^ (hash >>> 15)) + (inode & 15); ; slot++) {
      const known = slots[(slot &= slots.length - 1)]!;
      if (!known || table.isSameFile(known - 1, id)) return slot;
    }
  }

  private grow(): void {
    const old = this.slots;
    this.slots = new Uint32Array(old.length * 4);
    for (let at = 0; at < old.length; at++) if (old[at]) this.slots[this.slotOf(old[at]! - 1)] = old[at]!;
  }
}
