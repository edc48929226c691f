import { parseDate } from './date';
import { NeverTrueError, quote, ValueError } from './value-error';

export const DAY = 86_400_000;
const AVERAGE_MONTH = 30.436875 * DAY;

const AMOUNT = /(\d+(?:[.,]\d+)?|an?(?= )) ?([a-z]+)/g;
const SPAN = new RegExp(`^${AMOUNT.source}(?:,? (?:and )?${AMOUNT.source})*(?: ago)?$`);
const DAY_AND_CLOCK =
  /^(.+?)(?:(?:t|,? (?:at )?)(\d\d?)(?::(\d\d)(?::(\d\d)(?:[.,](\d+))?)?|(?= ?[ap]m))(?: ?([ap])m)? ?(z|[+-]\d\d(?::?\d\d)?)?)?$/;
const DAYS_BACK = new Map([
  ['today', 0],
  ['yesterday', 1],
]);

const SPAN_UNITS: [RegExp, { milliseconds: number } | { months: number }][] = [
  [/^(s|secs?|seconds?)$/, { milliseconds: 1000 }],
  [/^(mins?|minutes?)$/, { milliseconds: 60_000 }],
  [/^(h|hrs?|hours?)$/, { milliseconds: 3_600_000 }],
  [/^(d|days?)$/, { milliseconds: DAY }],
  [/^(w|wks?|weeks?)$/, { milliseconds: 7 * DAY }],
  [/^(mos?|months?)$/, { months: 1 }],
  [/^(y|yrs?|years?)$/, { months: 12 }],
];

const tidy = (value: string): string => value.trim().toLowerCase().replace(/\s+/g, ' ');

/** Whether a time is written as a span back from now, such as `30 days`. */
export function isSpan(value: string): boolean {
  // A year with a month, and a day such as 1st of May, have the shape of a span too.
  return SPAN.test(tidy(value)) && !/\b(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)/.test(tidy(value));
}

/** Milliseconds since the epoch, for a date with or without a time, or a span back from `now`. */
export function parseTime(value: string, now: number): number {
  const text = tidy(value);
  if (!text) throw new ValueError('enter a span such as 30 days, or a date such as 2024-03-31');
  const time = isSpan(text)
    ? [...text.matchAll(AMOUNT)].reduce((from, [, amount = '', unit = '']) => spanBack(value, amount, unit, from), now)
    : moment(value, text, now);
  if (Number.isNaN(new Date(time).getTime())) throw new ValueError(`${quote(value)} is too long ago`);
  return time;
}

/** Only times that count from the same point keep their order as the clock goes on. */
const countsFrom = (value: string) => (isSpan(value) ? 'now' : /today|yesterday/i.test(value) ? 'midnight' : 'never');

/** The answer never depends on the clock, so that a sweep that was valid when it was saved stays valid. */
export function checkPeriod(since: string, before: string): void {
  if (countsFrom(since) !== countsFrom(before) || parseTime(since, 0) < parseTime(before, 0)) return;
  throw new NeverTrueError(`nothing is both newer than ${quote(since)} and older than ${quote(before)}`);
}

function spanBack(value: string, digits: string, unit: string, now: number): number {
  if (unit === 'm') throw new ValueError(`${quote(value)} is ambiguous: write "minutes" or "months"`);
  if (/,\d{3}$/.test(digits)) {
    throw new ValueError(`${quote(value)} is ambiguous: the comma may mark thousands or decimals`);
  }
  const step = SPAN_UNITS.find(([pattern]) => pattern.test(unit))?.[1];
  if (!step) throw new ValueError(`${quote(value)} is not a time: use hours, days, weeks, months or years`);
  const amount = digits.startsWith('a') ? 1 : Number(digits.replace(',', '.'));
  if ('milliseconds' in step) return now - amount * step.milliseconds;

  const months = amount * step.months;
  const date = new Date(now);
  const day = date.getDate();
  date.setMonth(date.getMonth() - Math.floor(months));
  // A month before 31 March is the last day of February, not a day in March.
  if (date.getDate() !== day) date.setDate(0);
  return date.getTime() - (months % 1) * AVERAGE_MONTH;
}

function dateBack(days: number, now: number): string {
  const today = new Date(now);
  return new Date(Date.UTC(today.getFullYear(), today.getMonth(), today.getDate() - days)).toISOString().slice(0, 10);
}

function moment(value: string, text: string, now: number): number {
  const [, day = '', hour = '0', minute = '00', second = '00', fraction = '0', half, zone = ''] =
    DAY_AND_CLOCK.exec(text.replace(/(utc|gmt)$/, 'z')) ?? [];
  const daysBack = DAYS_BACK.get(day);
  const date = daysBack === undefined ? parseDate(day, value) : dateBack(daysBack, now);
  if (!date || (half && Number(hour) > 12)) {
    throw new ValueError(`${quote(value)} is not a time: write a span such as 30 days, or a date such as 2024-03-31`);
  }
  const hours = half ? String((Number(hour) % 12) + (half === 'p' ? 12 : 0)) : hour;
  const offset = zone.length > 1 ? `${zone.slice(0, 3)}:${zone.length > 3 ? zone.slice(-2) : '00'}` : zone;
  const time = Date.parse(`${date}T${hours.padStart(2, '0')}:${minute}:${second}.${fraction}${offset.toUpperCase()}`);
  if (Number.isNaN(time)) throw new ValueError(`${quote(value)} is not in the calendar`);
  return time;
}
