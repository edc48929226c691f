import { lstat } from 'node:fs/promises';
import { fsPath } from '../disk/raw-path';
import { grown } from '../rows/row-table';
import { InodeIndex } from './inode-index';
import type { ResultTable } from './result-table';

/** Which rows of a table are names of one file. */
export class HardLinks {
  /** For a row with hard links, a number from 1 that all the links to its file share. */
  fileNumber = new Uint32Array(0);
  /** The highest of those numbers. */
  files = 0;
  private readonly index: InodeIndex;

  constructor(private readonly table: ResultTable) {
    this.index = new InodeIndex(table, 'device');
  }

  /** Takes in the rows from `first` on. */
  extend(first: number): void {
    const { table, index } = this;
    const { links, device } = table.columns;
    const fileNumber = (this.fileNumber = grown(this.fileNumber, table.count));
    for (let id = first; id < table.count; id++) {
      if (links[id]! < 2) continue;
      const known = index.find(table, id, device[id]!);
      if (known < 0) index.add(id);
      fileNumber[id] = known < 0 ? ++this.files : fileNumber[known]!;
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
      if (links) left.set(file, (table.columns.links[id] = links));
    }
  }
}
