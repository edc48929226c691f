import { RESULT_CAPACITY } from '../../shared/scan';
import { childPath } from '../disk/path-relations';
import { allocateColumns, copyColumns } from './columns';
import { positionIn, readRow, type Row, type RowBatch } from './rows';

/** A longer copy of a column, when it cannot hold `count` values. Pages that are never written cost no memory. */
export function grown<T extends Uint8Array | Uint32Array | Int32Array | Float64Array>(column: T, count: number): T {
  if (count <= column.length) return column;
  const longer = new (column.constructor as new (length: number) => T)(roomFor(count));
  longer.set(column);
  return longer;
}

const SMALL_TABLE = 50_000;
const LARGE_TABLE = 1_250_000;

/**
 * A large table grows in two steps, since copying millions of rows would stall the main thread. One step would not do:
 * V8 counts room that is never written, and collects garbage over it.
 */
const roomFor = (count: number): number =>
  Math.max(count, count > LARGE_TABLE ? RESULT_CAPACITY : count > SMALL_TABLE ? LARGE_TABLE : count * 4);

/** Millions of rows as columns of numbers. A row's id is its position, and never changes. */
export class RowTable {
  count = 0;
  /** Replaced as the table grows, so do not keep it across an `await` and then read newer rows. */
  columns = allocateColumns(0);
  /** What the `folder` column points into. */
  readonly folders: string[] = [];
  readonly devices: bigint[] = [];

  private readonly folderIds = new Map<string, number>();
  private readonly joinedNames: string[] = [];
  private counterparts: RowTable | undefined;
  private batchOfRow = new Uint32Array(0);

  append(batch: RowBatch): void {
    const first = this.count;
    this.count += batch.count;
    if (this.count > this.columns.kind.length) {
      this.columns = copyColumns(this.columns, first, allocateColumns(roomFor(this.count)));
    }
    copyColumns(batch.columns, batch.count, this.columns, first);
    const ids = batch.folders.map((path) => this.folderId(path));
    const devices = batch.devices.map((number) => positionIn(this.devices, number));
    const { folder, device } = this.columns;
    for (let id = first; id < this.count; id++) {
      folder[id] = ids[folder[id]!]!;
      if (devices[device[id]!] !== device[id]) device[id] = devices[device[id]!]!;
    }
    this.batchOfRow = grown(this.batchOfRow, this.count).fill(this.joinedNames.length, first, this.count);
    this.joinedNames.push(batch.names);
    if (batch.counterparts) this.appendCounterparts(batch.counterparts, first);
  }

  name(id: number): string {
    const batch = this.batchOfRow[id]!;
    const start = id > 0 && this.batchOfRow[id - 1] === batch ? this.columns.nameEnd[id - 1] : 0;
    return this.joinedNames[batch]!.slice(start, this.columns.nameEnd[id]);
  }

  folder(id: number): string {
    return this.folders[this.columns.folder[id]!]!;
  }

  path(id: number): string {
    return childPath(this.folder(id), this.name(id));
  }

  row(id: number): Row {
    const row = readRow(this, id, this.folder(id), this.name(id));
    const counterpart = this.columns.counterpart[id];
    if (counterpart) row.counterpart = this.counterparts?.row(counterpart - 1);
    return row;
  }

  private folderId(path: string): number {
    let id = this.folderIds.get(path);
    if (id === undefined) this.folderIds.set(path, (id = this.folders.push(path) - 1));
    return id;
  }

  private appendCounterparts(batch: RowBatch, firstRow: number): void {
    const { counterpart } = this.columns;
    this.counterparts ??= new RowTable();
    for (let id = firstRow; id < this.count; id++) if (counterpart[id]) counterpart[id]! += this.counterparts.count;
    this.counterparts.append(batch);
  }
}
