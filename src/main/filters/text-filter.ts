import { StringDecoder } from 'node:string_decoder';
import type { TextRule } from '../../shared/sweep';
import { escapeRegex } from '../../shared/values/glob';
import type { Filter } from '../walker/directory-walker';
import type { FilterContext } from './filter-context';

const CHUNK_SIZE = 256 * 1024;

/** Matches text whether its accents are stored composed or decomposed. */
export function textPattern(text: string, caseSensitive = false): RegExp {
  const forms = new Set([text, text.normalize('NFC'), text.normalize('NFD')]);
  return new RegExp([...forms].map(escapeRegex).join('|'), caseSensitive ? 'u' : 'iu');
}

/** A decoder for the successive pieces of a file: UTF-16 where the first has that BOM, otherwise UTF-8. */
export function decoderFor(head: Buffer): (piece: Buffer) => string {
  const mark = head.length >= 2 ? head.readUInt16BE(0) : 0;
  const decoder = new StringDecoder(mark === 0xfffe || mark === 0xfeff ? 'utf16le' : 'utf8');
  if (mark !== 0xfeff) return (piece) => decoder.write(piece);
  return (piece) => decoder.write(Buffer.from(piece.subarray(0, piece.length & ~1)).swap16());
}

export function textFilter({ value, caseSensitive }: TextRule, context: FilterContext): Filter {
  const pattern = textPattern(value, caseSensitive);
  const overlap = value.normalize('NFD').length;
  const buffer = Buffer.allocUnsafe(CHUNK_SIZE);
  return (entry) => {
    const content = entry.content();
    if (!content) return false;
    let decode;
    let text = '';
    for (let offset = 0; ;) {
      const piece = content.fill(buffer, offset);
      if (piece.length === 0) return false;
      decode ??= decoderFor(piece);
      text = text.slice(-overlap) + decode(piece);
      if (pattern.test(text)) return true;
      offset += piece.length;
      context.checkpoint(entry);
    }
  };
}
