import { RESULT_CAPACITY } from '../../shared/scan';

/** A longer copy of a column, when it cannot hold `count` values. Pages that are never written cost no memory. */
export function grown<T extends Uint8Array | Uint32Array | Int32Array>(column: T, count: number): T {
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
