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
    this.tickedCounts = new Uint32Array(sizes.folderCount);
  }

  static async of(results: ResultSet, sizes: FolderSizes, describeRow: (id: number) => ResultRow): Promise<Parts> {
    const parts = new Parts(results, sizes, describeRow);
    await parts.countTicks();
    return parts;
  }

  folder(id: number): Part {
    const path = this.results.tree.path(id);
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
      bytes: table.diskSize(id),
      category: row.category,
      ticks: row.ticked ? 'all' : 'none',
      flag: row.flag,
      row,
    };
  }

  private async countTicks(): Promise<void> {
    const { table, tree } = this.results;
    const { rowCount, folderCount } = this.sizes;
    const { tickedCounts } = this;
    const ticked = this.results.ticked.subarray(0, rowCount);
    if (!ticked.includes(1)) return;
    const { folderIds } = table;
    await new Pacer().ranges(rowCount, (from, to) => {
      for (let id = from; id < to; id++) tickedCounts[folderIds[id]!]! += ticked[id]!;
    });
    for (let id = folderCount - 1; id >= 0; id--) {
      const parent = tree.parentOf(id);
      if (parent !== TOP) tickedCounts[parent]! += tickedCounts[id]!;
    }
  }
}
