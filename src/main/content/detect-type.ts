import { CONTENT_TYPES, contentType, type Signature, type TypeId } from '../../shared/content-types';
import { HEAD_SIZE, type ByteSource } from '../disk/file-content';
import { ascii, isBinary } from './bytes';
import type { Detection } from './detection';
import { detectMarkup, MARKUP_TYPES } from './markup';
import { detectMp3Frames, detectPaddedMp3 } from './mpeg-audio';
import { SECOND_CHECKS } from './second-checks';
import { detectTar } from './tar';
import { detectTransportStream } from './video';

export type { Detection };

interface Candidate extends Detection {
  /** Null stands for any byte. */
  pattern: (number | null)[];
  /** The signature could be the first word of a text file, which this type never is. */
  needsBinary: boolean;
}

const TEXT_TYPES: readonly TypeId[] = ['pdf', 'rtf', 'ps'];

function candidateOf(id: TypeId, { offset, hex }: Signature): Candidate {
  const pattern = hex.split(' ').map((pair) => (pair === '??' ? null : parseInt(pair, 16)));
  const couldBeText = !isBinary(Buffer.from(pattern.filter((byte) => byte !== null)));
  // A Debian package starts with lines of plain text, but its signature is far too long to be an accident.
  const needsBinary = couldBeText && !TEXT_TYPES.includes(id) && id !== 'deb';
  return { id, offset, length: pattern.length, pattern, needsBinary };
}

/** For each offset, the candidates by their first byte. Deepest first: DICOM lets its first 128 bytes be anything. */
function buildDispatch() {
  // Longest first, so that a CR2 photo is tried before the TIFF that it also is.
  const candidates = CONTENT_TYPES.filter(({ id }) => !MARKUP_TYPES.includes(id))
    .flatMap(({ id, signatures }) => signatures.map((signature) => candidateOf(id, signature)))
    .filter(({ offset, length }) => offset + length <= HEAD_SIZE)
    .sort((a, b) => b.length - a.length);
  return [...new Set(candidates.map(({ offset }) => offset))]
    .sort((a, b) => b - a)
    .map((at) => ({
      at,
      byFirstByte: Array.from({ length: 256 }, (_, byte) =>
        candidates.filter(({ offset, pattern }) => offset === at && (pattern[0] ?? byte) === byte),
      ),
    }));
}

/** Built on first use: every scan thread loads this file, and most scans ask for no type. */
let dispatch: ReturnType<typeof buildDispatch> | undefined;

function matches({ offset, length, pattern }: Candidate, head: Buffer): boolean {
  if (offset + length > head.length) return false;
  for (let at = 1; at < length; at++) {
    if (pattern[at] !== null && pattern[at] !== head[offset + at]) return false;
  }
  return true;
}

function detectSignature(head: Buffer, source: ByteSource): Detection | null {
  for (const { at, byFirstByte } of (dispatch ??= buildDispatch())) {
    if (at >= head.length) continue;
    for (const candidate of byFirstByte[head[at]!]!) {
      if (!matches(candidate, head) || (candidate.needsBinary && !isBinary(head))) continue;
      const verdict = SECOND_CHECKS[candidate.id]?.(head, source) ?? true;
      if (verdict) return { id: verdict === true ? candidate.id : verdict, offset: at, length: candidate.length };
    }
  }
  return null;
}

const DISC_SIGNATURES = contentType('iso').signatures;

/** A disc starts with 32 KiB of zeros or boot code. So text and small files, most of any disk, are spared this read. */
function detectDisc(head: Buffer, source: ByteSource): Detection | null {
  if (head.length < HEAD_SIZE || !head.includes(0)) return null;
  const { offset, text = '' } = DISC_SIGNATURES[0]!;
  const found = ascii(source.read(offset, text.length), 0, text.length);
  return DISC_SIGNATURES.some(({ text }) => text === found) ? { id: 'iso', offset, length: found.length } : null;
}

/** What a file is, by its content alone. Most files cost one read. Never throws, whatever the bytes. */
export function detectType(source: ByteSource): Detection | null {
  const head = source.read(0, HEAD_SIZE);
  return (
    // A tar archive starts with a file's name, which may spell any signature.
    detectTar(head) ??
    detectSignature(head, source) ??
    detectMarkup(head, source) ??
    detectMp3Frames(head, source) ??
    detectPaddedMp3(head, source) ??
    detectTransportStream(head) ??
    detectDisc(head, source)
  );
}
