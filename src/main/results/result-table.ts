import { RowTable } from '../rows/row-table';

/** A table whose rows can be found by name, and renamed. */
export class ResultTable extends RowTable {
  private newNames: Map<number, string> | undefined;
  private words: Uint32Array = new Uint32Array(0);
  private wordsOf: BigUint64Array | undefined;

  /** The inode column as pairs of 32-bit words, which can be read without making bigints. */
  get inodeWords(): Uint32Array {
    const { inode } = this.columns;
    if (inode !== this.wordsOf) this.words = new Uint32Array(inode.buffer, inode.byteOffset, inode.length * 2);
    this.wordsOf = inode;
    return this.words;
  }

  override name(id: number): string {
    return this.newNames?.get(id) ?? super.name(id);
  }

  /** The id of the row with that folder and name, or -1. */
  find(folder: string, name: string): number {
    const folderId = this.folders.indexOf(folder);
    const folderIds = this.columns.folder.subarray(0, this.count);
    let id = folderIds.indexOf(folderId);
    while (id >= 0 && this.name(id) !== name) id = folderIds.indexOf(folderId, id + 1);
    return id;
  }

  rename(id: number, name: string): void {
    (this.newNames ??= new Map()).set(id, name);
  }
}
