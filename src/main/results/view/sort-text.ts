import { freeMemory } from '../../rows/free-memory';
import type { Pacer } from '../../threads/pacer';
import { allIds } from '../../rows/sort-ids';

const ZERO = 0x30;
const NINE = 0x39;
const NOT_ASCII = /[\u0080-\uffff]/;
const SMALL_BUCKET = 24;
const LARGE_BUCKET = 20_000;

/**
 * Byte strings, each ending in 0, whose plain order is the one people expect: case and accents are ignored, "9" comes
 * before "10", and a folder's contents come before its next sibling. Intl.Collator takes many seconds for a million.
 */
class SortKeys {
  bytes: Uint8Array;
  readonly starts: Uint32Array;
  private length = 0;

  constructor(count: number) {
    this.starts = new Uint32Array(count);
    this.bytes = new Uint8Array(count * 32);
  }

  add(id: number, original: string): void {
    const text = NOT_ASCII.test(original) ? original.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase() : original;
    this.reserve(text.length * 3 + 1);
    const { bytes } = this;
    let end = (this.starts[id] = this.length);
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code >= ZERO && code <= NINE) {
        const isDigit = (index: number): boolean => text.charCodeAt(index) >= ZERO && text.charCodeAt(index) <= NINE;
        while (text.charCodeAt(at) === ZERO && isDigit(at + 1)) at++;
        bytes[end] = ZERO;
        const lengthAt = end + 1;
        for (end += 2; isDigit(at); at++) bytes[end++] = text.charCodeAt(at);
        bytes[lengthAt] = Math.min(255, end - lengthAt - 1);
        at--;
      } else if (code >= 0x80) {
        bytes[end++] = 0x80 | (code >> 14);
        bytes[end++] = 0x80 | ((code >> 7) & 0x7f);
        bytes[end++] = 0x80 | (code & 0x7f);
      } else if (code === 0x2f || code === 0x5c) bytes[end++] = 1;
      else bytes[end++] = code >= 0x41 && code <= 0x5a ? code + 0x20 : code;
    }
    this.length = end + 1;
  }

  /** Whether key `a` belongs after key `b`, given that they agree before `depth`. */
  isAfter(a: number, b: number, depth: number): boolean {
    const { bytes } = this;
    let left = this.starts[a]! + depth;
    let right = this.starts[b]! + depth;
    for (; bytes[left] === bytes[right] && bytes[left] !== 0; left++) right++;
    return bytes[left]! > bytes[right]!;
  }

  private reserve(more: number): void {
    if (this.length + more <= this.bytes.length) return;
    const larger = new Uint8Array((this.length + more) * 2);
    larger.set(this.bytes);
    freeMemory(this.bytes);
    this.bytes = larger;
  }
}

/** The numbers below `count` in the order of their texts, by a radix sort from the first byte on. */
export async function sortByText(count: number, textOf: (id: number) => string, pacer: Pacer): Promise<Uint32Array> {
  const keys = new SortKeys(count);
  await pacer.ranges(count, (from, to) => {
    for (let id = from; id < to; id++) keys.add(id, textOf(id));
  });

  const ids = allIds(count);
  const spare = new Uint32Array(count);
  const digits = new Uint8Array(count);
  const next = new Uint32Array(256);
  const { bytes, starts } = keys;
  const buckets: [start: number, end: number, depth: number][] = [[0, count, 0]];

  const tally = (from: number, to: number, depth: number): void => {
    for (let at = from; at < to; at++) next[(digits[at] = bytes[starts[ids[at]!]! + depth]!)]!++;
  };
  const deal = (from: number, to: number): void => {
    for (let at = from; at < to; at++) spare[next[digits[at]!]!++] = ids[at]!;
  };
  const insertionSort = (start: number, end: number, depth: number): void => {
    for (let at = start + 1; at < end; at++) {
      const id = ids[at]!;
      let place = at;
      for (; place > start && keys.isAfter(ids[place - 1]!, id, depth); place--) ids[place] = ids[place - 1]!;
      ids[place] = id;
    }
  };

  for (let bucket, turn = 0; (bucket = buckets.pop()); turn++) {
    const [start, end, depth] = bucket;
    if (turn % 64 === 0 && pacer.isDue) await pacer.pause();
    if (end - start <= SMALL_BUCKET) {
      insertionSort(start, end, depth);
      continue;
    }
    const isLarge = end - start > LARGE_BUCKET;
    next.fill(0);
    if (isLarge) await pacer.ranges(end - start, (from, to) => tally(start + from, start + to, depth));
    else tally(start, end, depth);
    for (let digit = 0, at = start; digit < 256; digit++) {
      const size = next[digit]!;
      if (digit > 0 && size > 1) buckets.push([at, at + size, depth + 1]);
      next[digit] = at;
      at += size;
    }
    if (isLarge) await pacer.ranges(end - start, (from, to) => deal(start + from, start + to));
    else deal(start, end);
    ids.set(spare.subarray(start, end), start);
  }
  freeMemory(bytes, starts, spare, digits);
  return ids;
}
