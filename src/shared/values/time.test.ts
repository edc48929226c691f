import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { isSpan, parseTime } from './time';

// A zone that is not UTC and has summer time, so that local and universal times cannot be confused.
beforeEach(() => void vi.stubEnv('TZ', 'Europe/Berlin'));
afterEach(() => void vi.unstubAllEnvs());

const NOW = '2024-07-31T10:00:00Z';
const timeOf = (value, now = NOW) => new Date(parseTime(value, Date.parse(now)));

test.each([
  ['2024-03-31', '2024-03-30T23:00Z'],
  ['2024-07-01', '2024-06-30T22:00Z'],
  ['2024-02-29', '2024-02-28T23:00Z'],
  [' 2024/1/5 ', '2024-01-04T23:00Z'],
  ['2024.01.05', '2024-01-04T23:00Z'],
  ['2024-01-05T14:30', '2024-01-05T13:30Z'],
  ['2024-01-05 9:30:15', '2024-01-05T08:30:15Z'],
  ['2024-01-05T14:30:00Z', '2024-01-05T14:30Z'],
  ['2024-01-05 14:30 UTC', '2024-01-05T14:30Z'],
  ['2024-01-05T14:30:00.25Z', '2024-01-05T14:30:00.250Z'],
  ['2024-01-05T14:30:00+05:30', '2024-01-05T09:00Z'],
  ['2024-01-05T14:30-08', '2024-01-05T22:30Z'],
  ['2024-01-05 14:30:00.123456789 -0330', '2024-01-05T18:00:00.123Z'],
  ['1969-12-31T00:00Z', '1969-12-31T00:00Z'],
])('%j is the moment %s', (value, moment) => {
  expect([timeOf(value), isSpan(value)]).toEqual([new Date(moment), false]);
});

test.each([
  ['90s', '2024-07-31T09:58:30Z'],
  ['5 min', '2024-07-31T09:55Z'],
  ['an hour ago', '2024-07-31T09:00Z'],
  ['12 hours', '2024-07-30T22:00Z'],
  ['1,5 days', '2024-07-29T22:00Z'],
  ['30 days', '2024-07-01T10:00Z'],
  ['30\u00a0Days', '2024-07-01T10:00Z'],
  ['2w', '2024-07-17T10:00Z'],
  ['1mo', '2024-06-30T10:00Z'],
  ['5 months', '2024-02-29T11:00Z'],
  ['6 months', '2024-01-31T11:00Z'],
  ['0.5 years', '2024-01-31T11:00Z'],
  ['1 year', '2023-07-31T10:00Z'],
  ['a year', '2023-07-31T10:00Z'],
  ['0 days', NOW],
])('%j reaches back to %s', (value, moment) => {
  expect([timeOf(value), isSpan(value)]).toEqual([new Date(moment), true]);
});

test('a year before a leap day is the last of February', () => {
  expect(timeOf('1 year', '2024-02-29T12:00Z')).toEqual(new Date('2023-02-28T12:00Z'));
});

test.each([
  ['03/04/2024', 'ambiguous: write the year first'],
  ['3.4.24', 'ambiguous'],
  ['24-03-31', 'ambiguous'],
  ['03/04/2024 10:00', 'ambiguous'],
  ['5m', 'ambiguous: write "minutes" or "months"'],
  ['5 M', 'ambiguous'],
  ['1,000 days', 'ambiguous'],
  ['2023-02-29', 'not in the calendar'],
  ['2024-04-31', 'not in the calendar'],
  ['2024-13-01', 'not in the calendar'],
  ['2024-00-10', 'not in the calendar'],
  ['2024-01-05 25:00', 'not in the calendar'],
  ['2024-01-05 10:00 pm', 'not a time'],
  ['30', 'not a time'],
  ['2024-03', 'not a time'],
  ['-3 days', 'not a time'],
  ['yesterday', 'not a time'],
  ['1 year 6 months', 'not a time'],
  ['2 fortnights', 'use hours, days'],
  ['999999 years', 'too long ago'],
  ['', 'enter a span'],
])('%j is refused: %s', (value, cause) => {
  expect(() => timeOf(value)).toThrow(cause);
});
