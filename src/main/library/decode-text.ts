import { isUtf8 } from 'node:buffer';
import { ValueError } from '../../shared/values/value-error';

/** JSON as editors save it: UTF-8 or UTF-16, with or without a BOM. Other encodings are refused, never guessed. */
export function decodeText(bytes: Buffer): string {
  const [first, second, third, fourth] = bytes;
  const isUtf32 = bytes.length >= 4 && ((first === 0 && second === 0) || (third === 0 && fourth === 0));
  if (isUtf32) throw new ValueError('it is not UTF-8 or UTF-16 text; save it as UTF-8');

  // JSON starts with an ASCII character, so a zero byte beside it gives UTF-16 away even without a BOM.
  const isLittleEndian = (first === 0xff && second === 0xfe) || second === 0;
  const isBigEndian = (first === 0xfe && second === 0xff) || first === 0;
  if (isLittleEndian || isBigEndian) {
    if (bytes.length % 2) throw new ValueError('it is UTF-16 that ends in the middle of a character');
    return (isBigEndian ? Buffer.from(bytes).swap16() : bytes).toString('utf16le').replace(/^\ufeff+/, '');
  }

  const text = bytes.toString();
  if (isUtf8(bytes)) return text.replace(/^\ufeff+/, '');
  const line = text.slice(0, text.indexOf('\ufffd')).split('\n').length;
  throw new ValueError(`line ${line} is not UTF-8; save the file as UTF-8`);
}
