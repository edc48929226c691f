import { contentType, groupOfName, type TypeId } from '../../shared/content-types';
import { ITEM_KINDS } from '../../shared/item';
import { CATEGORIES, LOCKS, type Category, type Lock, type Total } from '../../shared/results';
import { grown } from '../rows/row-table';
import { TYPE_CODES, type RowBatch } from '../rows/rows';
import { FolderTree } from './folder-tree';
import { ResultTable } from './result-table';

/** A group of duplicates holds the rows from `start` up to `end`, of which `copies` are not swept. */
export interface Group {
  start: number;
  end: number;
  copies: number;
}

const SWEPT = 1;
/** The only copy left of a group is no duplicate any more. */
const LAST_COPY = 2;
const IN_SWEPT_FOLDER = 4;

/** The results of one scan, with what has since become of them. */
export class ResultSet {
  readonly table = new ResultTable();
  readonly tree: FolderTree;
  readonly groups = new Map<number, Group>();
  /** Where the folders that were reached through links really are. */
  realFolders: ReadonlyMap<string, string> = new Map();
  /** Of the rows that are present. */
  total: Total = { count: 0, bytes: 0 };
  duplicates = { groups: 0, spareBytes: 0 };

  ticked = new Uint8Array(0);
  /** Positions in `CATEGORIES`. */
  category = new Uint8Array(0);
  /** Not zero for a row that has left the list. */
  absent = new Uint8Array(0);
  /** 1 for a further hard link to a file whose bytes an earlier row already counts. */
  repeated = new Uint8Array(0);
  /** For a row with hard links, a number from 1 that all the links to its file share. */
  fileNumber = new Uint32Array(0);
  /** Rises whenever rows may have left, returned or been renamed. */
  recounts = 0;

  /** Positions in `LOCKS`, from 1. */
  private locked = new Uint8Array(0);
  readonly sweptFolders = new Set<number>();
  private readonly fileNumbers = new Map<number, Map<number | bigint, number>>();
  private linkedFiles = 0;
  private countedFiles = new Uint8Array(0);

  constructor(startFolders: string[]) {
    this.tree = new FolderTree(this.table, startFolders);
  }

  append(batch: RowBatch): void {
    const first = this.table.count;
    this.table.append(batch);
    this.tree.update();
    const { count, columns } = this.table;
    this.ticked = grown(this.ticked, count);
    this.category = grown(this.category, count);
    this.absent = grown(this.absent, count);
    this.locked = grown(this.locked, count);
    this.repeated = grown(this.repeated, count);
    this.fileNumber = grown(this.fileNumber, count);
    for (let id = first; id < count; id++) {
      this.categorise(id);
      if (columns.hasHardLinks[id]) this.numberFile(id);
      if (columns.group[id]) this.joinGroup(id, columns.group[id]!);
    }
    this.countedFiles = grown(this.countedFiles, this.linkedFiles + 1);
    this.count(first);
  }

  groupOf(id: number): Group | undefined {
    return this.groups.get(this.table.columns.group[id]!);
  }

  /** A position in `CATEGORIES`. */
  categoryOf(id: number): number {
    return this.category[id]!;
  }

  setType(id: number, type: TypeId | null): void {
    this.table.columns.type[id] = TYPE_CODES.indexOf(type);
    this.categorise(id);
  }

  realFolder(folderId: number): string {
    const folder = this.table.folders[folderId]!;
    return this.realFolders.get(folder) ?? folder;
  }

  /** What a row adds to a sum of sizes. */
  bytesOf(id: number): number {
    return this.repeated[id] ? 0 : this.table.columns.size[id]!;
  }

  lock(id: number, lock: Lock | null): void {
    this.locked[id] = lock ? LOCKS.indexOf(lock) + 1 : 0;
    if (lock) this.ticked[id] = 0;
  }

  lockOf(id: number): Lock | null {
    return LOCKS[this.locked[id]! - 1] ?? null;
  }

  canTick(id: number): boolean {
    return this.absent[id] === 0 && this.locked[id] === 0;
  }

  /** Whether a choice that the app makes for the user may tick this row. */
  mayPropose(id: number): boolean {
    return this.canTick(id);
  }

  /** Takes rows and whole folders out of the list, or after Undo puts them back. `recount` must follow. */
  setSwept(rows: Iterable<number>, folders: Iterable<number>, isSwept: boolean): void {
    for (const id of rows) this.absent[id] = isSwept ? this.absent[id]! | SWEPT : this.absent[id]! & ~SWEPT;
    for (const id of folders) this.sweptFolders[isSwept ? 'add' : 'delete'](id);
  }

  /** Works out again which rows are present, and their totals. A row that has left loses its tick. */
  recount(): void {
    this.recounts++;
    const { absent, ticked, table } = this;
    const isInSweptFolder = this.tree.withinAny(this.sweptFolders);
    for (let id = 0; id < table.count; id++) {
      absent[id] = (absent[id]! & SWEPT) | (isInSweptFolder(table.columns.folder[id]!) ? IN_SWEPT_FOLDER : 0);
      if (absent[id]) ticked[id] = 0;
    }
    for (const group of this.groups.values()) this.recountCopies(group);
    this.total = { count: 0, bytes: 0 };
    this.duplicates = { groups: 0, spareBytes: 0 };
    this.countedFiles.fill(0);
    this.count(0);
  }

  /** Hard links count once as bytes. */
  tickedTotal(): Total {
    const { fileNumber } = this;
    const ticked = this.ticked.subarray(0, this.table.count);
    const { size } = this.table.columns;
    const counted = new Uint8Array(this.linkedFiles + 1);
    let count = 0;
    let bytes = 0;
    for (let id = ticked.indexOf(1); id >= 0 && id < ticked.length; id++) {
      if (!ticked[id]) continue;
      count++;
      const file = fileNumber[id]!;
      if (file === 0 || counted[file] === 0) bytes += size[id]!;
      counted[file] = 1;
    }
    return { count, bytes };
  }

  private count(first: number): void {
    const { size, group } = this.table.columns;
    for (let id = first; id < this.table.count; id++) {
      if (this.absent[id]) continue;
      const file = this.fileNumber[id]!;
      this.repeated[id] = file && this.countedFiles[file]!;
      this.countedFiles[file] = 1;
      this.total.count++;
      if (!this.repeated[id]) this.total.bytes += size[id]!;
      if (!group[id]) continue;
      if (this.isFirstCopy(id)) this.duplicates.groups++;
      else this.duplicates.spareBytes += size[id]!;
    }
  }

  private isFirstCopy(id: number): boolean {
    const start = this.groupOf(id)?.start ?? id;
    for (let before = id - 1; before >= start; before--) if (!this.absent[before]) return false;
    return true;
  }

  private recountCopies(group: Group): void {
    const absent = this.absent.subarray(group.start, group.end);
    group.copies = absent.reduce((copies, state) => copies + Number(state === 0), 0);
    if (group.copies !== 1 || absent.length === 1) return;
    const last = group.start + absent.indexOf(0);
    this.absent[last] = LAST_COPY;
    this.ticked[last] = 0;
  }

  /** By content where that has been read, and otherwise by name. */
  private categorise(id: number): void {
    const { kind, type } = this.table.columns;
    const typeId = TYPE_CODES[type[id]!];
    let category: Category = ITEM_KINDS[kind[id]!] === 'folder' ? 'folder' : 'other';
    if (typeId) category = contentType(typeId).group;
    else if (ITEM_KINDS[kind[id]!] === 'file') category = groupOfName(this.table.name(id)) ?? 'other';
    this.category[id] = CATEGORIES.indexOf(category);
  }

  private numberFile(id: number): void {
    const device = this.table.columns.device[id]!;
    const inode = this.table.columns.inode[id]!;
    // Small integers make far lighter keys than bigints do.
    const key = inode <= Number.MAX_SAFE_INTEGER ? Number(inode) : inode;
    let numbers = this.fileNumbers.get(device);
    if (!numbers) this.fileNumbers.set(device, (numbers = new Map<number | bigint, number>()));
    if (!numbers.has(key)) numbers.set(key, ++this.linkedFiles);
    this.fileNumber[id] = numbers.get(key)!;
  }

  /** The rows of a group arrive together. */
  private joinGroup(id: number, number: number): void {
    const group = this.groups.get(number) ?? { start: id, end: id, copies: 0 };
    group.end = id + 1;
    group.copies++;
    this.groups.set(number, group);
  }
}
