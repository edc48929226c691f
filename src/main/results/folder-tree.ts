import { dirname } from 'node:path';
import { comparisonOf, ruleOf, type Sweep } from '../../shared/sweep';
import type { RowTable } from '../rows/row-table';

/** The parent of the start folders. */
export const TOP = -1;

/** The results of such a sweep stand for the disk itself, so their folders count their own blocks, as in `du`. */
export const listsEveryFile = (sweep: Sweep): boolean => ruleOf(sweep, 'files') === true && !comparisonOf(sweep);

/** How the folders of a table nest below the start folders. */
export class FolderTree {
  /** Folder ids, each after its parent. */
  readonly order: number[] = [];
  /** By id, the blocks of the folder itself. Known only where the sweep `listsEveryFile`. */
  readonly ownBytes: number[] = [];
  private readonly parents: number[] = [];

  constructor(
    private readonly table: RowTable,
    private readonly startFolders: string[],
  ) {}

  /** Takes in the folders that the table has gained, and adds those between them and their start folder. */
  update(): void {
    for (let id = this.order.length; id < this.table.folders.length; id++) this.link(id);
  }

  /** Takes in folders that the scan entered, also those that hold no result. */
  enter({ paths, diskSizes }: { paths: string[]; diskSizes: number[] }): void {
    paths.forEach((path, at) => (this.ownBytes[this.table.folderId(path)] = diskSizes[at]!));
    this.update();
  }

  parentOf(id: number): number {
    return this.parents[id] ?? TOP;
  }

  /** From the start folder down to this one. */
  trailTo(id: number): number[] {
    const trail = [];
    for (let at = id; at !== TOP; at = this.parentOf(at)) trail.push(at);
    return trail.reverse();
  }

  /** A test for whether a folder is `ancestor` or lies below it. It stays right as the tree grows. */
  within(ancestor: number): (id: number) => boolean {
    return this.withinAny(new Set([ancestor]));
  }

  withinAny(ancestors: ReadonlySet<number>): (id: number) => boolean {
    const known: boolean[] = [];
    let seen = 0;
    return (id) => {
      for (; seen < this.order.length; seen++) {
        const next = this.order[seen]!;
        known[next] = ancestors.has(next) || known[this.parentOf(next)] === true;
      }
      return known[id] === true;
    };
  }

  private link(id: number): void {
    if (this.parents[id] !== undefined) return;
    const path = this.table.folders[id]!;
    const isTop = this.startFolders.includes(path) || dirname(path) === path;
    const parent = isTop ? TOP : this.table.folderId(dirname(path));
    if (parent !== TOP) this.link(parent);
    this.parents[id] = parent;
    this.order.push(id);
  }
}
