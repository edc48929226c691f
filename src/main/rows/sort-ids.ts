import { freeMemory } from './free-memory';
import type { Pacer } from '../threads/pacer';

const DIGIT_BITS = 13;
const BUCKETS = 2 ** DIGIT_BITS;

/**
 * Row ids in rising order of a whole number from 0 to 2^53, with ties in their given order. It is a radix sort,
 * because that is linear and can pause anywhere. `ids` is used up.
 */
export async function sortIds(ids: Uint32Array, keyOf: (id: number) => number, pacer: Pacer): Promise<Uint32Array> {
  let source = ids;
  let target: Uint32Array = new Uint32Array(ids.length);
  const digits = new Uint16Array(ids.length);
  const starts = new Uint32Array(BUCKETS);

  for (let scale = 1, largest = 1; scale <= largest; scale *= BUCKETS) {
    starts.fill(0);
    await pacer.ranges(ids.length, (from, to) => {
      let most = largest;
      for (let at = from; at < to; at++) {
        const key = keyOf(source[at]!);
        if (key > most) most = key;
        starts[(digits[at] = (key / scale) & (BUCKETS - 1))]!++;
      }
      largest = most;
    });
    for (let digit = 0, total = 0; digit < BUCKETS; digit++) {
      const count = starts[digit]!;
      starts[digit] = total;
      total += count;
    }
    await pacer.ranges(ids.length, (from, to) => {
      for (let at = from; at < to; at++) target[starts[digits[at]!]!++] = source[at]!;
    });
    [source, target] = [target, source];
  }
  freeMemory(target, digits);
  return source;
}

/** 0, 1, 2 and so on. */
export function allIds(count: number): Uint32Array {
  const ids = new Uint32Array(count);
  for (let id = 0; id < count; id++) ids[id] = id;
  return ids;
}
