import { expect, test } from 'vitest';
import { ownArguments } from './app-arguments';

test.each([
  ['electron --no-sandbox /app Photos', true, 'Photos'],
  ['electron /app --inspect=0 A --recipe big-files B', true, 'A --recipe big-files B'],
  ['file-sweeper --user-data-dir=/x A --sweep=My.sweep.json', false, 'A --sweep=My.sweep.json'],
  ['file-sweeper --sweep -odd.json', false, '--sweep -odd.json'],
  ['file-sweeper -- -folder', false, '-- -folder'],
  ['electron /app', true, ''],
])('%s', (line, isDefaultApp, own) => {
  expect(ownArguments(line.split(' '), isDefaultApp).join(' ')).toBe(own);
});
