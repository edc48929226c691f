import type { TypeId } from '../../shared/content-types';
import type { ByteSource } from '../disk/file-content';
import { ascii, isBinary, u16be, u32be, u8 } from './bytes';
import type { Detection } from './detection';

/** In kbit/s, by the index in a frame's header. */
const MPEG1_LAYER2_BIT_RATES = [0, 32, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 384];
const MPEG1_LAYER3_BIT_RATES = [0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320];
const MPEG2_BIT_RATES = [0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160];
const MPEG1_SAMPLE_RATES = [44_100, 48_000, 32_000];
/** By the version's bits: MPEG-2.5, reserved, MPEG-2, MPEG-1. */
const SAMPLE_RATE_DIVISORS = [4, 0, 2, 1];

const FRAME_HEADER_SIZE = 6;
const ID3_HEADER_SIZE = 10;
const MOST_ID3_TAGS = 4;

/** Zero for what is no frame. Layer I is left out: it is all but extinct, and its `FF FE` is how UTF-16 text starts. */
function mp3FrameLength(header: Buffer): number {
  if (u16be(header, 0) < 0xffe0) return 0;
  const divisor = SAMPLE_RATE_DIVISORS[(u8(header, 1) >> 3) & 3];
  const layer = 4 - ((u8(header, 1) >> 1) & 3);
  const mpeg1BitRates = layer === 2 ? MPEG1_LAYER2_BIT_RATES : MPEG1_LAYER3_BIT_RATES;
  const bitRate = (divisor === 1 ? mpeg1BitRates : MPEG2_BIT_RATES)[u8(header, 2) >> 4];
  const sampleRate = MPEG1_SAMPLE_RATES[(u8(header, 2) >> 2) & 3];
  if (!divisor || !bitRate || !sampleRate || (layer !== 2 && layer !== 3)) return 0;
  const samples = layer === 3 && divisor > 1 ? 576 : 1152;
  const padding = (u8(header, 2) >> 1) & 1;
  return Math.floor((samples * bitRate * 125 * divisor) / sampleRate) + padding;
}

function adtsFrameLength(header: Buffer): number {
  const sampleRateIndex = (u8(header, 2) >> 2) & 15;
  if ((u16be(header, 0) & 0xfff6) !== 0xfff0 || sampleRateIndex > 12) return 0;
  const length = (u32be(header, 2) >> 5) & 0x1fff;
  return length > FRAME_HEADER_SIZE ? length : 0;
}

/** A sync word is a dozen bits, which any data may hold. So the first frame must lead to another, or to the end. */
function startsWithFrames(source: ByteSource, frameLength: (header: Buffer) => number): boolean {
  const length = frameLength(source.read(0, FRAME_HEADER_SIZE));
  if (length === 0) return false;
  const next = source.read(length, FRAME_HEADER_SIZE);
  return frameLength(next) > 0 || ascii(next, 0, 3) === 'TAG' || next.every((byte) => byte === 0);
}

export function isAdtsStream(source: ByteSource): boolean {
  return startsWithFrames(source, adtsFrameLength);
}

/** MP3 without a tag in front. */
export function detectMp3Frames(head: Buffer, source: ByteSource): Detection | null {
  const found = head[0] === 0xff && isBinary(head) && startsWithFrames(source, mp3FrameLength);
  return found ? { id: 'mp3', offset: 0, length: 2 } : null;
}

/** MP3 after the zeros that a removed tag left behind. With no fixed place, only a second frame is proof enough. */
export function detectPaddedMp3(head: Buffer, source: ByteSource): Detection | null {
  if (head[0] !== 0) return null;
  const offset = head.findIndex((byte) => byte !== 0);
  const length = head[offset] === 0xff ? mp3FrameLength(head.subarray(offset)) : 0;
  const found = length > 0 && mp3FrameLength(source.read(offset + length, FRAME_HEADER_SIZE)) > 0;
  return found ? { id: 'mp3', offset, length: 2 } : null;
}

/** Zero for what is no ID3v2 tag. */
function id3Length(header: Buffer): number {
  const version = u8(header, 3);
  if (header.length < ID3_HEADER_SIZE || ascii(header, 0, 3) !== 'ID3' || version < 2 || version > 4) return 0;
  const sizeBytes = header.subarray(6, ID3_HEADER_SIZE);
  if (sizeBytes.some((byte) => byte >= 0x80)) return 0;
  const footer = version === 4 && u8(header, 5) & 0x10 ? ID3_HEADER_SIZE : 0;
  return ID3_HEADER_SIZE + sizeBytes.reduce((size, byte) => size * 0x80 + byte, 0) + footer;
}

/** Taggers put ID3 before other audio too. Anything else counts as MP3, whose frames may follow padding or junk. */
export function typeAfterId3(head: Buffer, source: ByteSource): TypeId | false {
  if (id3Length(head) === 0) return false;
  let next = head;
  for (let at = 0, tags = 0; tags < MOST_ID3_TAGS && id3Length(next) > 0; tags++) {
    at += id3Length(next);
    next = source.read(at, ID3_HEADER_SIZE + 2);
  }
  if (ascii(next, 0, 4) === 'fLaC') return 'flac';
  if (ascii(next, 0, 4) === 'RIFF' && ascii(next, 8, 4) === 'WAVE') return 'wav';
  return adtsFrameLength(next) > 0 ? 'aac' : 'mp3';
}
