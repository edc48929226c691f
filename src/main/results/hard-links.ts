import { lstat } from 'node:fs/promises';
import { fsPath } from '../disk/raw-path';
import { grown } from '../rows/grown';
import { InodeNumbers } from './inode-numbers';
import type { ResultTable } from './result-table';

/** Which rows of a table are names of one file. */
export class HardLinks {
  /** For a row with hard links, a number from 1 that all the links to its file share. */
  fileNumber = new Uint32Array(0);
  /** The highest of those numbers. */
  files = 0;
  private readonly disks = new Map<number, InodeNumbers>();
  /** For the files whose device or inode does not fit a double. */
  private readonly wide = new Map<string, number>();

  constructor(private readonly table: ResultTable) {}

  /** Takes in the rows from `first` on. */
  extend(first: number): void {
    const { table } = this;
    const fileNumber = (this.fileNumber = grown(this.fileNumber, table.count));
    let disk: InodeNumbers | undefined;
    for (let id = first; id < table.count; id++) {
      if (table.links(id) < 2) continue;
      const device = table.device(id);
      const inode = table.inode(id);
      if (device !== disk?.device) disk = this.diskOf(device);
      const isWide = device > Number.MAX_SAFE_INTEGER || inode > Number.MAX_SAFE_INTEGER;
      fileNumber[id] = isWide ? this.wideNumberOf(id) : disk.numberOf(inode, this.files + 1);
      if (fileNumber[id]! > this.files) this.files++;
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

  private diskOf(device: number): InodeNumbers {
    if (!this.disks.has(device)) this.disks.set(device, new InodeNumbers(device));
    return this.disks.get(device)!;
  }

  private wideNumberOf(id: number): number {
    const { device, inode } = this.table.row(id);
    const key = `${device}:${inode}`;
    if (!this.wide.has(key)) this.wide.set(key, this.files + 1);
    return this.wide.get(key)!;
  }
}
