import { NeverTrueError, quote, ValueError } from './value-error';

export const DAY = 86_400_000;
const AVERAGE_MONTH = 30.436875 * DAY;

const SPAN = /^(\d+(?:[.,]\d+)?|an?(?= )) ?([a-z]+)(?: ago)?$/;
const MOMENT =
  /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)(?:[t ](\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)? ?(z|[+-]\d\d(?::?\d\d)?)?)?$/;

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
  return SPAN.test(tidy(value));
}

/** Milliseconds since the epoch, for a date, an ISO time, or a span back from `now`. */
export function parseTime(value: string, now: number): number {
  const text = tidy(value);
  if (!text) throw new ValueError('enter a span such as 30 days, or a date such as 2024-03-31');
  const [, amount, unit] = SPAN.exec(text) ?? [];
  const time = amount && unit ? spanBack(value, amount, unit, now) : moment(value, text);
  if (Number.isNaN(new Date(time).getTime())) throw new ValueError(`${quote(value)} is too long ago`);
  return time;
}

/** The answer never depends on the clock, so that a sweep that was valid when it was saved stays valid. */
export function checkPeriod(since: string, before: string): void {
  if (isSpan(since) !== isSpan(before) || parseTime(since, 0) < parseTime(before, 0)) return;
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

function moment(value: string, text: string): number {
  if (/^\d\d?[-/.]\d\d?[-/.]\d{2,4}\b/.test(text)) {
    throw new ValueError(`${quote(value)} is ambiguous: write the year first, as in 2024-03-31`);
  }
  const [, year, month, day, hour = '0', minute = '00', second = '00', fraction = '0', zone = ''] =
    MOMENT.exec(text.replace(/(utc|gmt)$/, 'z')) ?? [];
  if (!year || !month || !day) {
    throw new ValueError(`${quote(value)} is not a time: write a span such as 30 days, or a date such as 2024-03-31`);
  }
  const date = `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
  const offset = zone.length > 1 ? `${zone.slice(0, 3)}:${zone.length > 3 ? zone.slice(-2) : '00'}` : zone;
  const time = Date.parse(`${date}T${hour.padStart(2, '0')}:${minute}:${second}.${fraction}${offset.toUpperCase()}`);
  // Date.parse would turn 30 February into a day in March.
  if (Number.isNaN(time) || new Date(date).getUTCDate() !== Number(day)) {
    throw new ValueError(`${quote(value)} is not in the calendar`);
  }
  return time;
}
