import { freeMemory } from './free-memory';
import type { Pacer } from '../threads/pacer';

const DIGIT_BITS = 13;
const BUCKETS = 2 ** DIGIT_BITS;
/** One round sorts by two digits. The bit above them says that a key has more. */
const ROUND = BUCKETS * BUCKETS;

/**
 * Row ids in rising order of a whole number from 0 to 2^53, with ties in their given order. It is a radix sort,
 * because that is linear and can pause anywhere. `ids` is used up.
 */
export async function sortIds(ids: Uint32Array, keyOf: (id: number) => number, pacer: Pacer): Promise<Uint32Array> {
  // Keys travel with their ids, since asking for them in shuffled order would miss the cache at every row.
  const keys = new Uint32Array(ids.length);
  await pacer.ranges(ids.length, (from, to) => {
    for (let at = from; at < to; at++) {
      const key = keyOf(ids[at]!);
      keys[at] = (key & (ROUND - 1)) | (key >= ROUND ? ROUND : 0);
    }
  });
  const spare = { ids: new Uint32Array(ids.length), keys: new Uint32Array(ids.length) };
  await deal({ ids, keys }, spare, 0, BUCKETS - 1, pacer);
  await deal(spare, { ids, keys }, DIGIT_BITS, BUCKETS - 1, pacer);
  // Most sizes are small, so only the few that have more digits need another round.
  const [small = 0] = await deal({ ids, keys }, spare, 2 * DIGIT_BITS, 1, pacer);
  freeMemory(keys, spare.keys);
  if (small < ids.length) spare.ids.set(await sortIds(spare.ids.slice(small), (id) => keyOf(id) / ROUND, pacer), small);
  return spare.ids;
}

type Keyed = { ids: Uint32Array; keys: Uint32Array };

/** Sorts by one digit, and gives the end of each digit's run. */
async function deal(source: Keyed, target: Keyed, shift: number, mask: number, pacer: Pacer): Promise<Uint32Array> {
  const { ids, keys } = source;
  const next = new Uint32Array(mask + 1);
  await pacer.ranges(ids.length, (from, to) => {
    for (let at = from; at < to; at++) next[(keys[at]! >>> shift) & mask]!++;
  });
  for (let digit = 0, total = 0; digit <= mask; digit++) {
    const count = next[digit]!;
    next[digit] = total;
    total += count;
  }
  await pacer.ranges(ids.length, (from, to) => {
    for (let at = from; at < to; at++) {
      const place = next[(keys[at]! >>> shift) & mask]!++;
      target.ids[place] = ids[at]!;
      target.keys[place] = keys[at]!;
    }
  });
  return next;
}

/** 0, 1, 2 and so on. */
export function allIds(count: number): Uint32Array {
  const ids = new Uint32Array(count);
  for (let id = 0; id < count; id++) ids[id] = id;
  return ids;
}
