import { basename, relative } from 'node:path';
import { AGE_BANDS, CATEGORIES, SIZE_BANDS, type Total } from '../../shared/results';
import type { Block, Overview } from '../../shared/overview';
import { Pacer } from '../threads/pacer';
import { TOP } from './folder-tree';
import { bandOf } from './narrow';
import type { ResultSet } from './result-set';

/** How many folders get a block of their own, at the first and at the second level of the map. */
const BLOCKS_BY_LEVEL = [24, 12];

const zeros = (length: number): Total[] => Array.from({ length }, () => ({ count: 0, bytes: 0 }));
const larger = (a: Total, b: Total): number => b.bytes - a.bytes || b.count - a.count;
const sum = (totals: Total[]): Total =>
  totals.reduce((all, { count, bytes }) => ({ count: all.count + count, bytes: all.bytes + bytes }), {
    count: 0,
    bytes: 0,
  });

/** Adds up the results below one folder. It reads the table afresh each time, so sweeps and Undo need no bookkeeping. */
class Survey {
  private readonly pacer = new Pacer();
  private readonly rowCount: number;
  private readonly order: number[];
  private readonly directCounts: Uint32Array;
  private readonly counts: Uint32Array;
  private readonly bytes: Float64Array;
  /** The subfolders that hold results, as linked lists. Position 0 is for `TOP`, and each id is one higher. */
  private readonly firstChild: Int32Array;
  private readonly nextSibling: Int32Array;
  /** The totals by category that the rows of a folder add to, and those that its subfolders do by default. */
  private readonly ownTally: (Total[] | undefined)[];
  private readonly inheritedTally: (Total[] | undefined)[];

  constructor(private readonly results: ResultSet) {
    this.rowCount = results.table.count;
    this.order = [...results.tree.order];
    const { length } = this.order;
    this.directCounts = new Uint32Array(length);
    this.counts = new Uint32Array(length);
    this.bytes = new Float64Array(length);
    this.firstChild = new Int32Array(length + 1).fill(TOP);
    this.nextSibling = new Int32Array(length);
    this.ownTally = new Array<undefined>(length);
    this.inheritedTally = new Array<undefined>(length);
  }

  async of(focus: number, now: number): Promise<Omit<Overview, 'trail'>> {
    await this.weighFolders();
    const blocks = this.layOut(focus, 0);
    const bars = await this.tally(now);
    return { ...bars, total: sum(bars.byCategory), blocks: blocks() };
  }

  private async weighFolders(): Promise<void> {
    const { table, tree, absent, repeated } = this.results;
    const { folder, size } = table.columns;
    const { directCounts, counts, bytes, order } = this;
    await this.pacer.ranges(this.rowCount, (from, to) => {
      for (let id = from; id < to; id++) {
        if (absent[id]) continue;
        directCounts[folder[id]!]!++;
        if (!repeated[id]) bytes[folder[id]!]! += size[id]!;
      }
    });
    counts.set(directCounts);
    for (let at = order.length - 1; at >= 0; at--) {
      const id = order[at]!;
      const parent = tree.parentOf(id);
      if (counts[id] === 0) continue;
      this.nextSibling[id] = this.firstChild[parent + 1]!;
      this.firstChild[parent + 1] = id;
      if (parent === TOP) continue;
      counts[parent]! += counts[id]!;
      bytes[parent]! += bytes[id]!;
    }
  }

  private childrenOf(id: number): number[] {
    const children = [];
    for (let child = this.firstChild[id + 1]!; child !== TOP; child = this.nextSibling[child]!) children.push(child);
    return children.sort((a, b) => this.bytes[b]! - this.bytes[a]! || this.counts[b]! - this.counts[a]!);
  }

  /** A chain of folders with nothing else in them is drawn as its last one. */
  private endOfChain(id: number): number {
    const only = this.firstChild[id + 1]!;
    return this.directCounts[id] === 0 && only !== TOP && this.nextSibling[only] === TOP ? this.endOfChain(only) : id;
  }

  /** Chooses the blocks inside a folder. The function that it returns builds them, once the rows are tallied. */
  private layOut(id: number, level: number): () => Block[] {
    const { folders } = this.results.table;
    const path = folders[id] ?? '';
    const own = zeros(CATEGORIES.length);
    const rest = level < BLOCKS_BY_LEVEL.length ? zeros(CATEGORIES.length) : own;
    const children = level < BLOCKS_BY_LEVEL.length ? this.childrenOf(id) : [];
    // There is no folder to stand for the rest of the start folders, so they are all drawn.
    const drawn = children
      .slice(0, id === TOP ? undefined : BLOCKS_BY_LEVEL[level])
      .map((child) => this.endOfChain(child));
    if (id !== TOP) [this.ownTally[id], this.inheritedTally[id]] = [own, rest];
    const inner = drawn.map((child) => ({ child, build: this.layOut(child, level + 1) }));

    const partsOf = (tally: Total[], part: Block['part'], name: string): Block[] =>
      CATEGORIES.map((category, at) => ({ ...tally[at]!, category, part, name, folderId: id, path, children: [] }))
        .filter(({ count }) => count > 0)
        .sort(larger);

    return () => {
      const subfolders = inner.map(({ child, build }): Block => {
        const parts = build();
        const childPath = folders[child]!;
        return {
          ...sum(parts),
          part: 'folder',
          name: (id === TOP ? basename(childPath) : relative(path, childPath)) || childPath,
          folderId: child,
          path: childPath,
          category: parts[0]?.category ?? 'other',
          children: level + 1 < BLOCKS_BY_LEVEL.length ? parts : [],
        };
      });
      const [mostOfRest] = rest === own ? [] : partsOf(rest, 'rest', `${children.length - drawn.length} more folders`);
      const restBlock = mostOfRest ? [{ ...mostOfRest, ...sum(rest) }] : [];
      return [...subfolders, ...partsOf(own, 'files', ''), ...restBlock].sort(larger);
    };
  }

  private async tally(now: number): Promise<Pick<Overview, 'byCategory' | 'byAge' | 'bySize'>> {
    const { table, tree, absent, repeated, category } = this.results;
    const { folder, size, modified } = table.columns;
    const { ownTally, inheritedTally } = this;
    for (const id of this.order) ownTally[id] ??= inheritedTally[id] = inheritedTally[tree.parentOf(id)];

    const byCategory = zeros(CATEGORIES.length);
    const byAge = zeros(AGE_BANDS.length);
    const bySize = zeros(SIZE_BANDS.length);
    const add = (total: Total, bytes: number): void => {
      total.count++;
      total.bytes += bytes;
    };
    await this.pacer.ranges(this.rowCount, (from, to) => {
      for (let id = from; id < to; id++) {
        const tally = ownTally[folder[id]!];
        if (!tally || absent[id]) continue;
        const bytes = repeated[id] ? 0 : size[id]!;
        add(tally[category[id]!]!, bytes);
        add(byCategory[category[id]!]!, bytes);
        add(byAge[bandOf(AGE_BANDS, now - modified[id]!)]!, bytes);
        add(bySize[bandOf(SIZE_BANDS, size[id]!)]!, bytes);
      }
    });
    return { byCategory, byAge, bySize };
  }
}

/** The totals that the Overview tab draws for a folder, or with null for the whole scan. */
export async function overviewOf(
  results: ResultSet,
  { startFolders, now }: { startFolders: string[]; now: number },
  folderId: number | null,
): Promise<Overview> {
  const { table, tree } = results;
  const hasOneStart = startFolders.length === 1;
  const focus = folderId ?? (hasOneStart ? (tree.order[0] ?? TOP) : TOP);
  const trail: Overview['trail'] = tree.trailTo(focus).map((id, depth) => {
    const path = table.folders[id]!;
    return { folderId: hasOneStart && depth === 0 ? null : id, name: basename(path) || path, path };
  });
  if (!hasOneStart) trail.unshift({ folderId: null, name: 'All folders', path: '' });
  return { trail, ...(await new Survey(results).of(focus, now)) };
}
