import { inflateRawSync } from 'node:zlib';
import type { ByteSource } from '../disk/file-content';
import { ascii, u16le, u32le, u64le } from './bytes';

export interface ZipEntry {
  name: string;
  /** Where its local header is. */
  offset: number;
}

const LOCAL = { magic: 0x04034b50, size: 30 };
const CENTRAL = { magic: 0x02014b50, size: 46 };
const END = { magic: Buffer.from('PK\x05\x06'), size: 22 };
const ZIP64_LOCATOR = { magic: 0x07064b50, size: 20 };
const ZIP64_END = { magic: 0x06064b50, size: 56 };

/** The short tail holds the end record, and often the whole directory. The long one allows for the longest comment. */
const TAIL_SIZES = [4096, ZIP64_LOCATOR.size + END.size + 0xffff];
/** About 40,000 entries. */
const DIRECTORY_LIMIT = 4 * 1024 * 1024;
const SALVAGE_LIMIT = 64 * 1024;
const SMALL_ENTRY_LIMIT = 256;
const STORED = 0;

/** The start of the central directory, from the end record at `end` in the file's last bytes. */
function directoryOf(source: ByteSource, tail: Buffer, end: number): Buffer {
  let [size, offset] = [u32le(tail, end + 12), u32le(tail, end + 16)];
  const locator = end - ZIP64_LOCATOR.size;
  if (u32le(tail, locator) === ZIP64_LOCATOR.magic && u64le(tail, locator + 8) < source.size) {
    const record = source.read(u64le(tail, locator + 8), ZIP64_END.size);
    if (u32le(record, 0) === ZIP64_END.magic) [size, offset] = [u64le(record, 40), u64le(record, 48)];
  }
  const inTail = offset - (source.size - tail.length);
  return inTail >= 0 ? tail.subarray(inTail, inTail + size) : source.read(offset, Math.min(size, DIRECTORY_LIMIT));
}

function readDirectory(source: ByteSource): Buffer | null {
  for (const tailSize of TAIL_SIZES) {
    const tail = source.read(Math.max(0, source.size - tailSize), Math.min(source.size, tailSize));
    const end = tail.lastIndexOf(END.magic);
    const directory = end < 0 ? null : directoryOf(source, tail, end);
    if (directory && u32le(directory, 0) === CENTRAL.magic) return directory;
    if (source.size <= tailSize) break;
  }
  return null;
}

function* centralEntries(directory: Buffer): Generator<ZipEntry> {
  for (let at = 0; u32le(directory, at) === CENTRAL.magic;) {
    const nameLength = u16le(directory, at + 28);
    yield { name: ascii(directory, at + CENTRAL.size, nameLength), offset: u32le(directory, at + 42) };
    at += CENTRAL.size + nameLength + u16le(directory, at + 30) + u16le(directory, at + 32);
  }
}

/** The entries whose local headers lie in these first bytes of an archive. */
export function* localEntries(bytes: Buffer): Generator<ZipEntry> {
  for (let at = 0; at >= 0 && u32le(bytes, at) === LOCAL.magic;) {
    const nameLength = u16le(bytes, at + 26);
    yield { name: ascii(bytes, at + LOCAL.size, nameLength), offset: at };
    // A streamed entry gives its size as zero, so the next header has to be searched for.
    const dataEnd = at + LOCAL.size + nameLength + u16le(bytes, at + 28) + u32le(bytes, at + 18);
    at = dataEnd < bytes.length ? bytes.indexOf('PK\x03\x04', dataEnd) : -1;
  }
}

/** From the central directory. An archive that was cut short has none, and gives its first entries. */
export function zipEntries(source: ByteSource): Iterable<ZipEntry> {
  const directory = readDirectory(source);
  return directory ? centralEntries(directory) : localEntries(source.read(0, SALVAGE_LIMIT));
}

/** Text that starts with the content of a tiny entry, and may run on past it. Empty when that cannot be unpacked. */
export function readSmallEntry(source: ByteSource, { offset }: ZipEntry): string {
  const header = source.read(offset, LOCAL.size);
  const data = source.read(offset + LOCAL.size + u16le(header, 26) + u16le(header, 28), SMALL_ENTRY_LIMIT);
  try {
    return (u16le(header, 8) === STORED ? data : inflateRawSync(data)).toString('latin1');
  } catch {
    return '';
  }
}
