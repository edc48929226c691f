import { quote, ValueError } from './value-error';

const SIZE = /^(\d+(?:[.,]\d+)?|[.,]\d+) ?(?:([kmgt])(i?)b?|(kilo|mega|giga|tera)?bytes?|b)?$/;
const UNITS = ['B', 'kB', 'MB', 'GB', 'TB', 'PB'];

/** Bytes. kB, MB, GB and TB count in 1000s; KiB, MiB, GiB and TiB in 1024s. */
export function parseSize(value: string | number): number {
  if (typeof value === 'number') {
    if (Number.isSafeInteger(value) && value >= 0) return value;
    throw new ValueError(`${value} is not a whole number of bytes, 0 or more`);
  }
  const text = value
    .trim()
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .replace(/(?<=\d) (?=\d{3}(?!\d))/g, '');
  if (!text) throw new ValueError('enter a size, such as 100 MB');
  if (/\d,\d{3}(?!\d)/.test(text)) {
    throw new ValueError(
      `${quote(value)} is ambiguous: the comma may mark thousands or decimals. Leave it out or use a dot`,
    );
  }
  const [, digits, letter, binary, word] = SIZE.exec(text) ?? [];
  if (!digits) throw new ValueError(`${quote(value)} is not a size`);
  const amount = Number(digits.replace(',', '.'));
  const power = 'kmgt'.indexOf(letter ?? word?.[0] ?? '?') + 1;
  if (power === 0 && !Number.isInteger(amount)) throw new ValueError(`${quote(value)} needs a unit, such as MB`);
  // Rounding first removes the error of binary fractions, which would make 1.1 kB 1101 bytes.
  const bytes = Math.ceil(Number((amount * (binary ? 1024 : 1000) ** power).toFixed(2)));
  if (!Number.isSafeInteger(bytes)) throw new ValueError(`${quote(value)} is too large a size`);
  return bytes;
}

export function formatSize(bytes: number): string {
  let amount = bytes;
  let unit = 0;
  for (; amount >= 999.5 && unit < UNITS.length - 1; unit++) amount /= 1000;
  return `${amount.toFixed(unit > 0 && amount < 99.95 ? 1 : 0)} ${UNITS[unit]}`;
}
