import { ITEM_KINDS } from '../../../shared/item';
import { decodePath } from '../raw-path';
import { DiskListing } from './disk-listing';
import type { Listing } from './reader';

// `struct dirent64` has one layout on every processor: an inode, the next position, its length, a type, and the name.
const NEXT_AT = 8;
const LENGTH_AT = 16;
const TYPE_AT = 18;
const NAME_AT = 19;
const DOT = 0x2e;

const DT_UNKNOWN = 0;
const KIND_OF_TYPE = new Uint8Array(256).fill(ITEM_KINDS.indexOf('other'));
KIND_OF_TYPE[4] = ITEM_KINDS.indexOf('folder');
KIND_OF_TYPE[8] = ITEM_KINDS.indexOf('file');
KIND_OF_TYPE[10] = ITEM_KINDS.indexOf('link');

const SMALLEST_RECORD = 24;
const SHORT_RUN = 8;

/** Room for the records of `getdents64`, and the way from them to a listing. */
export class Dirents {
  readonly bytes: Buffer;
  private readonly view: DataView;
  private readonly joined: Buffer;
  /** Where each name starts in `bytes`, and the room that sorting them needs. */
  private readonly starts: Int32Array;
  private readonly spare: Int32Array;

  constructor(size: number) {
    const most = Math.ceil(size / SMALLEST_RECORD);
    this.bytes = Buffer.alloc(size);
    this.view = new DataView(this.bytes.buffer);
    this.joined = Buffer.alloc(size);
    this.starts = new Int32Array(most);
    this.spare = new Int32Array(most);
  }

  /**
   * Whether the last of these records is followed by the highest position that there is. ext4 marks a folder's
   * end so, and asking once more to be told that nothing is left would be one call in four.
   */
  endsFolder(from: number, to: number): boolean {
    const { view } = this;
    let last = from;
    for (let at = from; at < to; at += view.getUint16(at + LENGTH_AT, true)) last = at;
    return view.getInt32(last + NEXT_AT, true) === -1 && view.getInt32(last + NEXT_AT + 4, true) === 0x7fffffff;
  }

  /** In the order of the names' bytes, as Node lists them. Null on a disk that does not record the kinds. */
  toListing(size: number): Listing | null {
    const count = this.findNames(size);
    if (count < 0) return null;
    this.sort(0, count);
    const listing = new DiskListing(count);
    const isAscii = this.join(listing);
    const length = count === 0 ? 0 : listing.nameEnds[listing.first + count - 1];
    listing.names = isAscii ? this.joined.toString('latin1', 0, length) : this.decodeEach(listing);
    return listing;
  }

  // Each loop has a method to itself. V8 would otherwise throw its code away whenever a rare line after it is reached.

  /** Fills `starts`, and gives how many there are; -1 if a kind is not recorded. */
  private findNames(size: number): number {
    const { bytes, view, starts } = this;
    let count = 0;
    for (let at = 0; at < size; at += view.getUint16(at + LENGTH_AT, true)) {
      const name = at + NAME_AT;
      if (bytes[name] === DOT && bytes[bytes[name + 1] === DOT ? name + 2 : name + 1] === 0) continue;
      if (bytes[at + TYPE_AT] === DT_UNKNOWN) return -1;
      starts[count++] = name;
    }
    return count;
  }

  /** Fills `joined` and the listing's columns, and says whether all is ASCII. */
  private join({ first, count, nameEnds, kinds }: Listing): boolean {
    const { bytes, starts, joined } = this;
    let bits = 0;
    for (let index = 0, end = 0; index < count; index++) {
      let at = starts[index]!;
      kinds[first + index] = KIND_OF_TYPE[bytes[at - NAME_AT + TYPE_AT]!]!;
      for (let byte; (byte = bytes[at++]!) !== 0; bits |= byte) joined[end++] = byte;
      nameEnds[first + index] = end;
    }
    return bits < 0x80;
  }

  /** For a folder with a name that is not ASCII. Afterwards `nameEnds` counts characters, and not bytes. */
  private decodeEach({ first, count, nameEnds }: Listing): string {
    const { joined } = this;
    let names = '';
    for (let index = first, start = 0; index < first + count; index++) {
      const end = nameEnds[index]!;
      nameEnds[index] = (names += decodePath(joined.subarray(start, end))).length;
      start = end;
    }
    return names;
  }

  /** A merge sort of `starts`. The built-in one would spend most of its time on calling the comparison. */
  private sort(from: number, to: number): void {
    const { starts, spare } = this;
    if (to - from <= SHORT_RUN) {
      for (let next = from + 1; next < to; next++) {
        const name = starts[next]!;
        let at = next;
        for (; at > from && this.isBefore(name, starts[at - 1]!); at--) starts[at] = starts[at - 1]!;
        starts[at] = name;
      }
      return;
    }
    const middle = (from + to) >> 1;
    this.sort(from, middle);
    this.sort(middle, to);
    for (let at = from; at < middle; at++) spare[at] = starts[at]!;
    for (let left = from, right = middle, at = from; left < middle; at++) {
      starts[at] = right < to && this.isBefore(starts[right]!, spare[left]!) ? starts[right++]! : spare[left++]!;
    }
  }

  /** Four bytes at a time. Names that differ do so at or before the first NUL, so what follows it never decides. */
  private isBefore(one: number, other: number): boolean {
    const { view } = this;
    for (const last = this.bytes.length - 4; one <= last && other <= last; one += 4, other += 4) {
      const own = view.getUint32(one);
      const others = view.getUint32(other);
      if (own !== others) return own < others;
    }
    return false;
  }
}
