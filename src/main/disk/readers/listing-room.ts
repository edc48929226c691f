import type { Listing } from './reader';

/** A pair of typed arrays costs more than reading a small folder does, so many listings share one. */
const SHARED_PLACES = 8192;

let nameEnds = new Uint32Array(0);
let kinds = new Uint8Array(0);
let taken = 0;

/** A listing for a reader to fill in. */
export function emptyListing(count: number): Listing {
  if (taken + count > kinds.length) {
    nameEnds = new Uint32Array(Math.max(count, SHARED_PLACES));
    kinds = new Uint8Array(nameEnds.length);
    taken = 0;
  }
  taken += count;
  return { first: taken - count, count, names: '', nameEnds, kinds };
}
