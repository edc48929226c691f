import { appendFileSync, mkdirSync, renameSync, rmSync, symlinkSync, utimesSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { mount } from '../testing/disks';
import { contents } from '../testing/snapshot';
import { copyTo, ERASE, moveTo, once, reasons, TRASH, workbench } from '../testing/workbench';

const CONTENTS = 'Its contents changed since the scan';

const CHANGES = [
  ['grew', 'a/file', 'It changed since the scan', (at) => appendFileSync(at('a/file'), '!')],
  ['has another time', 'a/file', 'It changed since the scan', (at) => utimesSync(at('a/file'), 5, 5)],
  ['vanished', 'a/file', 'It no longer exists', (at) => rmSync(at('a/file'))],
  [
    'was replaced by one of the same size and time',
    'a/file',
    'It was replaced since the scan',
    (at) => {
      writeFileSync(at('new'), 'else');
      utimesSync(at('new'), 1000, 1000);
      renameSync(at('new'), at('a/file'));
    },
  ],
  [
    'became a folder',
    'a/file',
    'It was replaced since the scan',
    (at) => {
      rmSync(at('a/file'));
      mkdirSync(at('a/file'));
    },
  ],
  [
    'is now reached through a link',
    'a/file',
    'A folder in its path is now a link',
    (at) => {
      renameSync(at('a'), at('elsewhere'));
      symlinkSync('elsewhere', at('a'));
    },
  ],
  ['gained a file deep inside', 'box', CONTENTS, (at) => writeFileSync(at('box/deep/new'), '')],
  ['has a changed file deep inside', 'box', CONTENTS, (at) => utimesSync(at('box/deep/file'), 5, 5)],
];

describe.each([
  ['trash', () => TRASH],
  ['erase', () => ERASE],
  ['move', moveTo],
  ['copy', copyTo],
])('%s', (_, requestFor) => {
  test.each(CHANGES)('skips an item that %s, and goes on', async (_, path, reason, change) => {
    const bench = workbench({ 'a/file': 'text', 'box/deep/file': 'text', 'first/': '', last: '' });
    utimesSync(bench.at('a/file'), 1000, 1000);
    bench.review(requestFor(bench.destination), bench.scan('first', path, 'last'));
    const untouched = () => Object.entries(contents(bench.start)).filter(([name]) => !/^(first|last)/.test(name));
    let changed;
    // As late as can be: the intents are already in the journal.
    const { receipt } = await bench.run(
      once(
        () => bench.journalText().includes('"intent"'),
        () => {
          change(bench.at);
          changed = untouched();
        },
      ),
    );
    expect(reasons(receipt.skipped)).toEqual({ [reason]: 1 });
    expect(receipt).toMatchObject({ done: 2, failed: [] });
    expect(untouched()).toEqual(changed);
  });
});

test('the review already refuses what it can see has changed', () => {
  const bench = workbench({ file: '', 'box/deep/file': '' });
  const items = bench.scan('file', 'box');
  for (const path of ['file', 'box/deep/file']) appendFileSync(bench.at(path), '!');
  expect(reasons(bench.review(TRASH, items).refused)).toEqual({ 'It changed since the scan': 1, [CONTENTS]: 1 });
});

test('a folder that got a mount after the review is skipped', async (context) => {
  const bench = workbench({ 'box/point/': '', 'other/': '' });
  bench.review(ERASE, bench.scan('box'));
  mount(context, bench.at('box/point'), '--bind', bench.at('other'));
  expect(reasons((await bench.run()).receipt.skipped)).toEqual({ 'Another disk is mounted inside it': 1 });
});
