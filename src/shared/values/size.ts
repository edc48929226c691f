import { NeverTrueError, quote, ValueError } from './value-error';

const SIZE = /^(\d+(?:[.,]\d+)?|[.,]\d+) ?(?:([kmgt])(i?)(?:b|bytes?)?|(kilo|mega|giga|tera)?bytes?|b)?$/;
const UNITS = ['B', 'kB', 'MB', 'GB', 'TB', 'PB'];

// Commas, also in India's groups of two. One dot is a decimal point, unless a decimal comma follows it.
const GROUPED = [/^[1-9]\d{0,2}(,\d\d)*(,\d{3})+(?![\d,])/, /^[1-9]\d{0,2}(\.\d{3}(?=,\d)|(\.\d{3}){2,}(?![\d.]))/];

const withoutThousandsMarks = (text: string): string =>
  GROUPED.reduce(
    (rest, grouped) => rest.replace(grouped, (digits) => digits.replace(/\D/g, '')),
    text.replace(/(?<=\d)[ '’_](?=\d{3}(?!\d))/g, ''),
  );

/** Bytes. kB, MB, GB and TB count in 1000s; KiB, MiB, GiB and TiB in 1024s. */
export function parseSize(value: string | number): number {
  if (typeof value === 'number') {
    if (Number.isSafeInteger(value) && value >= 0) return value;
    throw new ValueError(`${value} is not a whole number of bytes, 0 or more`);
  }
  const text = value.trim().toLowerCase().replace(/\s+/g, ' ');
  if (!text) throw new ValueError('enter a size, such as 100 MB');
  if (/^[1-9]\d{0,2},\d{3} ?[kmgt]/.test(text)) {
    throw new ValueError(
      `${quote(value)} is ambiguous: the comma may mark thousands or decimals. Leave it out or use a dot`,
    );
  }
  const [, digits, letter, binary, word] = SIZE.exec(withoutThousandsMarks(text)) ?? [];
  if (!digits) throw new ValueError(`${quote(value)} is not a size`);
  const [whole = '', fraction = ''] = digits.split(/[.,]/);
  const power = 'kmgt'.indexOf(letter ?? word?.[0] ?? '?') + 1;
  // Bytes have no fractions, and whoever writes 100.000 does not mean 100.
  if (power === 0 && fraction) throw new ValueError(`${quote(value)} needs a unit, such as MB`);
  // In floating point, 1.1 kB would round up to 1101 bytes.
  const scaled = BigInt(whole + fraction) * (binary ? 1024n : 1000n) ** BigInt(power);
  const scale = 10n ** BigInt(fraction.length);
  const bytes = Number((scaled + scale - 1n) / scale);
  if (!Number.isSafeInteger(bytes)) throw new ValueError(`${quote(value)} is too large a size`);
  return bytes;
}

export function checkSizes(atLeast: string | number, below: string | number): void {
  if (parseSize(atLeast) < parseSize(below)) return;
  throw new NeverTrueError(`no size is at least ${quote(atLeast)} and below ${quote(below)}`);
}

export function formatSize(bytes: number): string {
  let amount = bytes;
  let unit = 0;
  for (; amount >= 999.5 && unit < UNITS.length - 1; unit++) amount /= 1000;
  return `${amount.toFixed(unit > 0 && amount < 99.95 ? 1 : 0)} ${UNITS[unit]}`;
}
