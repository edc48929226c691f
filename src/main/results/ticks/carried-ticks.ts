import { Pacer } from '../../threads/pacer';
import { InodeIndex } from '../inode-index';
import type { ResultSet } from '../result-set';
import type { ResultTable } from '../result-table';

/** The ticks of earlier results. A later scan's row gets one if it is the same item, at the same path and unchanged. */
export class CarriedTicks {
  private readonly table: ResultTable;
  private readonly index: InodeIndex;
  private readonly indexed: Promise<void>;

  constructor({ table, ticked }: ResultSet, tickedCount: number) {
    this.table = table;
    this.index = new InodeIndex(table, 'folder', tickedCount);
    // Where a disk numbers no inodes, nothing shows that an item is still the same one.
    const { inodeWords } = table;
    this.indexed = new Pacer().ranges(table.count, (from, to) => {
      for (let id = from; id < to; id++) {
        if (ticked[id] && (inodeWords[2 * id] || inodeWords[2 * id + 1])) this.index.add(id);
      }
    });
  }

  async applyTo(results: ResultSet, first: number, count: number, pacer: Pacer): Promise<void> {
    await this.indexed;
    await pacer.ranges(count, (from, to) => this.tickRange(results, first + from, first + to));
  }

  private tickRange(results: ResultSet, first: number, end: number): void {
    const { table } = results;
    const [old, now] = [this.table.columns, table.columns];
    const isSame = (was: number, id: number): boolean =>
      old.modified[was] === now.modified[id] &&
      old.size[was] === now.size[id] &&
      old.fingerprint[was] === now.fingerprint[id] &&
      this.table.name(was) === table.name(id);
    for (let id = first, oldFolder = 0; id < end; id++) {
      if (id === first || now.folder[id] !== now.folder[id - 1]) oldFolder = this.table.folderId(table.folder(id));
      if (results.canTick(id) && this.index.find(table, id, oldFolder, isSame) >= 0) results.ticked[id] = 1;
    }
  }
}
