import type { TypeId } from '../../shared/content-types';
import type { ByteSource } from '../disk/file-content';
import { ascii, u32be, u8 } from './bytes';
import type { Detection } from './detection';

/** For an ISO base media file whose major brand says little: the type that its compatible brands point to. */
export function typeOfBrands(head: Buffer): TypeId | null {
  const end = Math.min(u32be(head, 0), head.length);
  const brands: string[] = [];
  for (let at = 16; at + 4 <= end; at += 4) brands.push(ascii(head, at, 4));
  if (brands.includes('avif') || brands.includes('avis')) return 'avif';
  return brands.includes('heic') || brands.includes('heix') ? 'heic' : null;
}

const PADDING_BOXES = ['wide', 'free', 'skip', 'pnot', 'PICT'];
const MOST_PADDING_BOXES = 4;

/** Old movies have no `ftyp` box, and `free` or `wide` may be a word, so the boxes must lead to a movie. */
export function isQuickTime(head: Buffer, source: ByteSource): boolean {
  if (ascii(head, 4, 4) === 'ftyp') return true;
  for (let at = 0, skipped = 0; skipped <= MOST_PADDING_BOXES; skipped++) {
    const box = source.read(at, 8);
    const name = ascii(box, 4, 4);
    if (name === 'moov' || name === 'mdat') return true;
    if (!PADDING_BOXES.includes(name) || u32be(box, 0) < 8) break;
    at += u32be(box, 0);
  }
  return false;
}

const EBML_DOC_TYPE = Buffer.of(0x42, 0x82);

export function typeOfEbml(head: Buffer): TypeId | false {
  const element = head.indexOf(EBML_DOC_TYPE, 5);
  if (element < 0) return false;
  // The leading zeros of a size's first byte say how many more bytes it has.
  const sizeLength = Math.clz32(u8(head, element + 2)) - 23;
  const docType = ascii(head, element + 2 + sizeLength, 8);
  return docType === 'matroska' ? 'mkv' : docType.startsWith('webm') && 'webm';
}

const SYNC_BYTE = 0x47;

function hasPackets(head: Buffer, first: number, packetSize: number): boolean {
  for (let at = first; at <= first + 2 * packetSize; at += packetSize) {
    const isDamaged = u8(head, at + 1) >= 0x80;
    const isEmpty = (u8(head, at + 3) & 0x30) === 0;
    if (head[at] !== SYNC_BYTE || isDamaged || isEmpty) return false;
  }
  // The sync byte is the letter G, and a column of those is no video.
  return head.includes(0);
}

/** Packets of 188 bytes, which camcorders and Blu-ray discs each start with four more. */
export function detectTransportStream(head: Buffer): Detection | null {
  if (hasPackets(head, 0, 188)) return { id: 'm2ts', offset: 0, length: 1 };
  return hasPackets(head, 4, 192) ? { id: 'm2ts', offset: 4, length: 1 } : null;
}
