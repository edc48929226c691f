import { Pacer } from '../../threads/pacer';
import { TOP } from '../folder-tree';
import type { ResultSet } from '../result-set';

/** Ends a linked list. */
const END = -1;

/**
 * What each folder holds, at one moment. Its size is that of `du -s`: a file with several hard links counts once in
 * every folder that has one of them, so subfolders can add up to more than their parent.
 */
export class FolderSizes {
  readonly rowCount: number;
  readonly folderCount: number;

  // Position 0 of these four is for `TOP`, and each id is one higher.
  private readonly counts: Uint32Array;
  private readonly bytes: Float64Array;
  private readonly firstSubfolder: Int32Array;
  private readonly firstRow: Int32Array;
  private readonly nextSubfolder: Int32Array;
  private readonly nextRow: Int32Array;

  private constructor(private readonly results: ResultSet) {
    this.rowCount = results.table.count;
    this.folderCount = results.tree.count;
    const slots = this.folderCount + 1;
    this.counts = new Uint32Array(slots);
    this.bytes = new Float64Array(slots);
    this.firstSubfolder = new Int32Array(slots).fill(END);
    this.firstRow = new Int32Array(slots).fill(END);
    this.nextSubfolder = new Int32Array(slots);
    this.nextRow = new Int32Array(this.rowCount);
  }

  static async of(results: ResultSet): Promise<FolderSizes> {
    const sizes = new FolderSizes(results);
    const pacer = new Pacer();
    await sizes.addRows(pacer);
    await sizes.addSubfolders(pacer);
    await sizes.addHardLinks(pacer);
    return sizes;
  }

  /** How many results lie below it. */
  countOf(folder: number): number {
    return this.counts[folder + 1] ?? 0;
  }

  bytesOf(folder: number): number {
    return this.bytes[folder + 1] ?? 0;
  }

  /** Those that hold results, largest first. */
  subfoldersOf(folder: number): number[] {
    const subfolders = listFrom(this.firstSubfolder[folder + 1], this.nextSubfolder);
    return subfolders.sort((a, b) => this.bytesOf(b) - this.bytesOf(a) || this.countOf(b) - this.countOf(a));
  }

  /** The results that lie directly in it. */
  rowsOf(folder: number): number[] {
    return listFrom(this.firstRow[folder + 1], this.nextRow);
  }

  /** A chain of folders with nothing else in them leads to its last one. */
  endOfChain(folder: number): number {
    const only = this.firstSubfolder[folder + 1]!;
    return only !== END && this.countOf(only) === this.countOf(folder) ? this.endOfChain(only) : folder;
  }

  private addRows(pacer: Pacer): Promise<void> {
    const { table, absent, fileNumber } = this.results;
    const { folderIds } = table;
    const { counts, bytes, firstRow, nextRow } = this;
    return pacer.ranges(this.rowCount, (from, to) => {
      for (let id = from; id < to; id++) {
        if (absent[id]) continue;
        const slot = folderIds[id]! + 1;
        counts[slot]!++;
        if (!fileNumber[id]) bytes[slot]! += table.diskSize(id);
        nextRow[id] = firstRow[slot]!;
        firstRow[slot] = id;
      }
    });
  }

  private addSubfolders(pacer: Pacer): Promise<void> {
    const { tree, sweptFolders } = this.results;
    const { folderCount, counts, bytes, firstSubfolder, nextSubfolder } = this;
    return pacer.ranges(folderCount, (from, to) => {
      for (let at = from; at < to; at++) {
        const id = folderCount - 1 - at;
        if (sweptFolders.has(id)) continue;
        const parentSlot = tree.parentOf(id) + 1;
        bytes[id + 1]! += tree.ownBytesOf(id);
        bytes[parentSlot]! += bytes[id + 1]!;
        if (counts[id + 1] === 0) continue;
        counts[parentSlot]! += counts[id + 1]!;
        nextSubfolder[id] = firstSubfolder[parentSlot]!;
        firstSubfolder[parentSlot] = id;
      }
    });
  }

  /** File by file, each link climbs until it reaches a folder that already counts the file. */
  private async addHardLinks(pacer: Pacer): Promise<void> {
    const { table, tree, absent, fileNumber } = this.results;
    const { folderIds } = table;
    const lastLink: number[] = [];
    const earlierLink = new Int32Array(this.rowCount);
    await pacer.ranges(this.rowCount, (from, to) => {
      for (let id = from; id < to; id++) {
        const file = fileNumber[id]!;
        if (!file || absent[id]) continue;
        earlierLink[id] = lastLink[file] ?? END;
        lastLink[file] = id;
      }
    });
    const countedFile = new Uint32Array(this.bytes.length);
    await pacer.ranges(lastLink.length, (from, to) => {
      for (let file = from; file < to; file++) {
        for (let id = lastLink[file] ?? END; id !== END; id = earlierLink[id]!) {
          for (let at = folderIds[id]!; countedFile[at + 1] !== file; at = at === TOP ? at : tree.parentOf(at)) {
            countedFile[at + 1] = file;
            this.bytes[at + 1]! += table.diskSize(id);
          }
        }
      }
    });
  }
}

function listFrom(first = END, next: Int32Array): number[] {
  const ids = [];
  for (let id = first; id !== END; id = next[id]!) ids.push(id);
  return ids;
}
