import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { checkPeriod, isSpan, parseTime } from './time';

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
  ...['31.03.2020', '31/03/2020', '3/31/2020', '31-3-2020', '31. 3. 2020', '3/31/20', '20200331', '2020:03:31']
    .concat([
      '31 Mar 2020',
      'March 31, 2020',
      '31st of March 2020',
      'Tue, 31-MAR-2020',
      'Mar. 31st 2020',
      '2020 Mar 31',
    ])
    .map((value) => [value, '2020-03-30T22:00Z']),
  ...['March 2024', 'mar 2024', '2024 March', '2024-03', '03/2024', '3.2024'].map((value) => [
    value,
    '2024-02-29T23:00Z',
  ]),
  ['4/4/2024', '2024-04-03T22:00Z'],
  ['3 Sept 2024', '2024-09-02T22:00Z'],
  ['1 August 2024', '2024-07-31T22:00Z'],
  ['31.12.99', '1999-12-30T23:00Z'],
  ['2024', '2023-12-31T23:00Z'],
  ['Today', '2024-07-30T22:00Z'],
  ['yesterday', '2024-07-29T22:00Z'],
  ['yesterday at 5pm', '2024-07-30T15:00Z'],
  ['31.03.2020 14:30', '2020-03-31T12:30Z'],
  ['2020:03:31 14:30:05', '2020-03-31T12:30:05Z'],
  ['3/31/2020, 12:15 AM', '2020-03-30T22:15Z'],
  ['2024-01-05 10:00 pm', '2024-01-05T21:00Z'],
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
  ['1 year 6 months', '2023-01-31T11:00Z'],
  ['a day and 2 hours ago', '2024-07-30T08:00Z'],
])('%j reaches back to %s', (value, moment) => {
  expect([timeOf(value), isSpan(value)]).toEqual([new Date(moment), true]);
});

test('a year before a leap day is the last of February', () => {
  expect(timeOf('1 year', '2024-02-29T12:00Z')).toEqual(new Date('2023-02-28T12:00Z'));
});

test.each([
  ['03/04/2024', 'ambiguous: write the year first, as in 2024-04-03 or 2024-03-04'],
  ['31.03.20', 'as in 2020-03-31 or 2031-03-20'],
  ['31/04/2024', 'not in the calendar'],
  ['13/13/2024', 'not in the calendar'],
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
  ['2024-01-05 13:00 pm', 'not a time'],
  ['30', 'not a time'],
  ['3650', 'not a time'],
  ['31 March', 'not a time'],
  ['Ma 2024', 'not a time'],
  ['-3 days', 'not a time'],
  ['2 fortnights', 'use hours, days'],
  ['999999 years', 'too long ago'],
  ['', 'enter a span'],
])('%j is refused: %s', (value, cause) => {
  expect(() => timeOf(value)).toThrow(cause);
});

test('yesterday is a day of the calendar, also across a change of the clocks', () => {
  expect(timeOf('yesterday', '2024-03-31T22:30Z')).toEqual(new Date('2024-03-30T23:00Z'));
});

test('only bounds whose order no clock can change are called reversed', () => {
  expect(() => checkPeriod('today', 'yesterday')).toThrow('nothing is both');
  expect(() => checkPeriod('2024', 'March 2023')).toThrow('nothing is both');
  expect(() => checkPeriod('2024', 'today')).not.toThrow();
  expect(() => checkPeriod('1 hour', 'today')).not.toThrow();
});
