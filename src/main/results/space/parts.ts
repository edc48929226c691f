import { basename } from 'node:path';
import type { Part } from '../../../shared/overview';
import type { ResultRow } from '../../../shared/results';
import { Pacer } from '../../threads/pacer';
import { TOP } from '../folder-tree';
import type { ResultSet } from '../result-set';
import type { FolderSizes } from './folder-sizes';

/** Describes folders and rows for the tree and the map, with their ticks as they are now. */
export class Parts {
  /** By folder id, how many of the results below it are ticked. */
  private readonly tickedCounts: Uint32Array;

  private constructor(
    readonly results: ResultSet,
    readonly sizes: FolderSizes,
    private readonly describeRow: (id: number) => ResultRow,
  ) {
    this.tickedCounts = new Uint32Array(sizes.order.length);
  }

  static async of(results: ResultSet, sizes: FolderSizes, describeRow: (id: number) => ResultRow): Promise<Parts> {
    const parts = new Parts(results, sizes, describeRow);
    await parts.countTicks();
    return parts;
  }

  folder(id: number): Part {
    const path = this.results.table.folders[id]!;
    const [count, ticked] = [this.sizes.countOf(id), this.tickedCounts[id]];
    return {
      target: { kind: 'folder', id },
      name: basename(path) || path,
      path,
      count,
      bytes: this.sizes.bytesOf(id),
      category: 'folder',
      ticks: !ticked ? 'none' : ticked === count ? 'all' : 'some',
      flag: this.results.places.flagOfFolder(id),
      row: null,
    };
  }

  row(id: number): Part {
    const { table } = this.results;
    const row = this.describeRow(id);
    return {
      target: { kind: 'row', id },
      name: row.name,
      path: table.path(id),
      count: 1,
      bytes: table.columns.diskSize[id]!,
      category: row.category,
      ticks: row.ticked ? 'all' : 'none',
      flag: row.flag,
      row,
    };
  }

  private async countTicks(): Promise<void> {
    const { table, tree } = this.results;
    const { rowCount, order } = this.sizes;
    const { tickedCounts } = this;
    const ticked = this.results.ticked.subarray(0, rowCount);
    if (!ticked.includes(1)) return;
    const { folder } = table.columns;
    await new Pacer().ranges(rowCount, (from, to) => {
      for (let id = from; id < to; id++) tickedCounts[folder[id]!]! += ticked[id]!;
    });
    for (let at = order.length - 1; at >= 0; at--) {
      const parent = tree.parentOf(order[at]!);
      if (parent !== TOP) tickedCounts[parent]! += tickedCounts[order[at]!]!;
    }
  }
}
