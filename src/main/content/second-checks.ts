import type { TypeId } from '../../shared/content-types';
import type { ByteSource } from '../disk/file-content';
import { ascii, u16be, u16le, u32be, u32le, u8 } from './bytes';
import { isAdtsStream, typeAfterId3 } from './mpeg-audio';
import { isQuickTime, typeOfBrands, typeOfEbml } from './video';
import { typeOfZip } from './zip';

/** Asked once a signature has matched. It confirms the type, refuses it, or names another that shares the signature. */
type SecondCheck = (head: Buffer, source: ByteSource) => boolean | TypeId;

const BITMAP_HEADER_SIZES = [12, 16, 40, 52, 56, 64, 108, 124];
const BZIP2_FIRST_BLOCK = /^[1-9](1AY&SY|\x17rE8P\x90)/; // eslint-disable-line no-control-regex
const FIRST_JAVA_VERSION = 45;
const MOST_SKIPPABLE_FRAMES = 8;

function isIcon(head: Buffer): boolean {
  const count = u16le(head, 4);
  const isCursor = head[2] === 2;
  const [planes, size, offset] = [u16le(head, 10), u32le(head, 14), u32le(head, 18)];
  const directoryEnd = 6 + 16 * count;
  // The first image follows the directory, unless the images are stored in another order.
  const isPlaced = offset === directoryEnd || (count > 1 && count < 256 && offset > directoryEnd && offset < 2 ** 24);
  return count > 0 && (isCursor || planes <= 1) && size >= 12 && size < 2 ** 26 && isPlaced;
}

function isFont(head: Buffer): boolean {
  if (ascii(head, 0, 4) === 'ttcf') return [1, 2].includes(u16be(head, 4));
  const tables = u16be(head, 4);
  return tables > 0 && tables < 256 && /^[A-Za-z][\w /]{3}$/.test(ascii(head, 12, 4));
}

function isWindowsProgram(head: Buffer, source: ByteSource): boolean {
  const [bytesInLastPage, pages, headerParagraphs] = [u16le(head, 2), u16le(head, 4), u16le(head, 8)];
  if (bytesInLastPage < 512 && headerParagraphs >= 2 && headerParagraphs * 16 <= pages * 512) return true;
  // Firmware and packed programs leave the DOS fields blank or reuse them.
  return head.length >= 64 && /^(PE\0\0|NE|LE|LX)/.test(ascii(source.read(u32le(head, 60), 4), 0, 4));
}

/** Where a class has its version, a universal binary has its small number of architectures. */
function classOrMachO(head: Buffer): boolean | TypeId {
  if (u16be(head, 6) >= FIRST_JAVA_VERSION) return true;
  return u16be(head, 4) === 0 && u16be(head, 6) > 0 && 'macho';
}

/** Zstandard and LZ4 share their skippable frames, so the first real frame decides. */
function typeOfFirstFrame(_head: Buffer, source: ByteSource): boolean | TypeId {
  for (let at = 0, skipped = 0; skipped <= MOST_SKIPPABLE_FRAMES; skipped++) {
    const frame = source.read(at, 8);
    const magic = u32le(frame, 0);
    if (magic === 0xfd2fb528) return 'zst';
    if (magic === 0x184d2204) return 'lz4';
    if (magic >>> 4 !== 0x184d2a5) break;
    at += 8 + u32le(frame, 4);
  }
  return false;
}

/** TeX editors start comments with `%!` too, and a Type 1 font is not a document. */
function isPostScript(head: Buffer): boolean {
  return head[0] === 0xc5 || /%!(PS(?!-AdobeFont)|[ \t]*[\r\n])/.test(ascii(head, 0, 16));
}

export const SECOND_CHECKS: Partial<Record<TypeId, SecondCheck>> = {
  gif: (head) => /^[79]a/.test(ascii(head, 4, 2)),
  bmp: (head) => BITMAP_HEADER_SIZES.includes(u32le(head, 14)),
  ico: isIcon,
  icns: (head) => u32be(head, 4) >= 8 && u32be(head, 4) < 2 ** 27,
  psd: (head) => [1, 2].includes(u8(head, 5)),
  heic: (head) => (typeOfBrands(head) === 'avif' ? 'avif' : true),
  mp3: typeAfterId3,
  aac: (head, source) => head[0] !== 0xff || isAdtsStream(source),
  flac: (head) => (u8(head, 4) & 0x7f) === 0,
  ogg: (head) => head[4] === 0,
  mid: (head) => ascii(head, 0, 4) === 'RIFF' || u32be(head, 4) === 6,
  mp4: (head) => u16be(head, 0) === 0 && (typeOfBrands(head) ?? true),
  mov: isQuickTime,
  mkv: typeOfEbml,
  // A pack header starts with the marker bits of MPEG-1 or MPEG-2; a bare video stream, with the picture's size.
  mpg: (head) => (head[3] === 0xba ? (u8(head, 4) & 0xf1) === 0x21 || (u8(head, 4) & 0xc4) === 0x44 : head[4] !== 0),
  ps: isPostScript,
  zip: typeOfZip,
  tar: (head) => /^(\0| {2}\0)/.test(ascii(head, 262, 3)),
  gz: (head) => u8(head, 3) < 0x20,
  bz2: (head) => BZIP2_FIRST_BLOCK.test(ascii(head, 3, 7)),
  zst: typeOfFirstFrame,
  exe: isWindowsProgram,
  class: classOrMachO,
  ttf: isFont,
  otf: isFont,
  sqlite: (head) => head[15] === 0,
};
