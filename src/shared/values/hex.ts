import { quote, ValueError } from './value-error';

/** Null stands for any byte. */
export type BytePattern = (number | null)[];

export function parseHex(value: string): BytePattern {
  const words = value.split(/[\s,:]+|(?<=\w)-(?=\w)|\\x|0x/i).filter(Boolean);
  if (words.length === 0) throw new ValueError('enter at least one byte, such as CA FE');
  if (!words.every((word) => /^([\da-f]{2}|\?\?)+$/i.test(word))) {
    throw new ValueError(`${quote(value)} is not hex: each byte is two of 0-9 and A-F, or ?? for any byte`);
  }
  return (words.join('').match(/../g) ?? []).map((pair) => (pair === '??' ? null : parseInt(pair, 16)));
}

export function formatHex(bytes: Iterable<number>): string {
  return Array.from(bytes, (byte) => byte.toString(16).toUpperCase().padStart(2, '0')).join(' ');
}

export function parseOffset(value: string | number): number {
  const text = String(value).trim();
  if (text.startsWith('-')) throw new ValueError(`${quote(value)} is negative; an offset counts from the file's start`);
  if (!/^(\d+|0x[\da-f]+)$/i.test(text) || !Number.isSafeInteger(Number(text))) {
    throw new ValueError(`${quote(value)} is not an offset: write a whole number, such as 257 or 0x101`);
  }
  return Number(text);
}
