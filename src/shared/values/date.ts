import { quote, ValueError } from './value-error';

const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const WEEKDAY = /^(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?\.?,? /;
const YEAR = /^(?:19|20)\d\d$/;

type Reading = [year: string, month: string, day: string];

/** Three letters are enough for a month's name. Zero for any other word. */
const monthNamed = (word: string): number => MONTHS.findIndex((name) => word.length >= 3 && name.startsWith(word)) + 1;

/** Every way in which people order these parts of a date, whether or not it gives a day of the calendar. */
function readingsOf(parts: string[]): Reading[] {
  const [first = '', second = '', third = ''] = parts;
  if (parts.length === 1) {
    if (/^(?:19|20)\d{6}$/.test(first)) return [[first.slice(0, 4), first.slice(4, 6), first.slice(6)]];
    return YEAR.test(first) ? [[first, '1', '1']] : [];
  }
  if (parts.length === 2)
    return YEAR.test(first) ? [[first, second, '1']] : YEAR.test(second) ? [[second, first, '1']] : [];
  if (parts.length > 3) return [];
  return [
    [third, second, first],
    [third, first, second],
    [first, second, third],
  ];
}

/** Null when the parts do not look like a year, a month and a day. A year of two digits is read as POSIX reads it. */
function written([year, month, day]: Reading): string | null {
  const monthNumber = /^\d\d?$/.test(month) ? month : String(monthNamed(month) || '');
  if (!/^(\d\d){1,2}$/.test(year) || !monthNumber || !/^\d\d?$/.test(day)) return null;
  const century = year.length === 4 ? '' : Number(year) < 69 ? '20' : '19';
  return `${century}${year}-${monthNumber.padStart(2, '0')}-${day.padStart(2, '0')}`;
}

// Date would turn 30 February into a day in March.
const isInCalendar = (date: string): boolean => new Date(date).getUTCDate() === Number(date.slice(-2));

/**
 * A date in lower case, as `2024-03-31`. A month or a year gives its first day. Null when the text is no date at all.
 * `value` is what was typed, for the messages.
 */
export function parseDate(text: string, value: string): string | null {
  if (!/^[\da-z].*[\da-z.]$/.test(text)) return null;
  const parts = text
    .replace(WEEKDAY, '')
    .replace(/(?<=\d)(?:st|nd|rd|th)\b(?: of)?/, '')
    .split(/[-/.:, ]+/)
    .filter(Boolean);
  const readings = readingsOf(parts).flatMap((reading) => written(reading) ?? []);
  if (readings.length === 0) return null;
  const [date, ...others] = new Set(readings.filter(isInCalendar));
  if (!date) throw new ValueError(`${quote(value)} is not in the calendar`);
  if (others.length === 0) return date;
  throw new ValueError(`${quote(value)} is ambiguous: write the year first, as in ${[date, ...others].join(' or ')}`);
}
