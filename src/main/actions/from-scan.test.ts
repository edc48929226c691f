import { linkSync, readdirSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { DEFAULT_VIEW } from '../../shared/results';
import { checkSweep } from '../../shared/sweep-check';
import { scanning } from '../../testing/scanning';
import { ScanSession } from '../results/scan-session';
import { contents, snapshot } from './testing/snapshot';
import { ERASE, moveTo, reasons, TRASH, workbench } from './testing/workbench';

/* The other tests make their items by hand. These take them from a real scan, as the window does. */

const { pool } = await scanning();
const TICK_ALL = { kind: 'shown', ticked: true };
const ONE_MUST_STAY = 'Every copy of it is ticked, and one must stay';

async function scanOf(bench, sweep = {}, startFolders = [bench.start]) {
  const terms = { sweep: checkSweep({ version: 1, ...sweep }), startFolders, now: Date.now() };
  const services = { scanPool: pool, inspectionPool: pool, home: bench.places.home, publish() {} };
  const session = new ScanSession(1, terms, DEFAULT_VIEW, services);
  onTestFinished(() => session.dispose());
  await session.ended;
  async function review(request, change) {
    if (change) await session.tick(change);
    return bench.review(request, [...(await session.tickedItems())], startFolders);
  }
  return { session, review };
}

test('what was ticked is swept, however the list was sorted and filtered since', async () => {
  const bench = workbench({ 'old-1': 'x', 'old-2': 'xxx', new: 'xx' });
  const { session, review } = await scanOf(bench);
  await session.show({ ...DEFAULT_VIEW, text: 'old-' });
  await session.tick(TICK_ALL);
  await session.show({ ...DEFAULT_VIEW, sort: 'name', text: 'old-1' });
  expect((await review(TRASH)).count).toBe(2);
  await bench.run();
  expect(contents(bench.start)).toEqual({ new: 'xx' });
});

test('files, links and whole folders whose names are not UTF-8 are swept and restored', async () => {
  const bench = workbench({ 'd\udcff/caf\udce9': 'x', 'd\udcff/l': { link: '\udce9' }, 'd\udcff/box/\udc80': 'y' });
  const before = snapshot(bench.start, ['d\udcff/box']);
  const { review } = await scanOf(bench, { folders: { rule: 'name', match: 'is', values: ['box'] } });
  await review(TRASH, TICK_ALL);
  const { receipt } = await bench.run();
  expect(contents(bench.start)).toEqual({ 'd\udcff/': '' });
  await bench.undo(receipt.actionId);
  expect(snapshot(bench.start, ['d\udcff/box'])).toEqual(before);
});

test('a listed folder that holds a start folder stays, and only the listed items in it go', async () => {
  const bench = workbench({ 'outer/unlisted': 'x', 'outer/inner/listed': 'y' });
  const { review } = await scanOf(bench, { folders: true }, [bench.start, bench.at('outer/inner')]);
  const { count, refused } = await review(ERASE, TICK_ALL);
  expect({ count, ...reasons(refused) }).toEqual({ count: 1, 'It holds a start folder': 1 });
  await bench.run();
  expect(contents(bench.start)).toEqual({ 'outer/': '', 'outer/unlisted': 'x', 'outer/inner/': '' });
});

test('a file found through a followed link is moved, and comes back to its real place', async () => {
  const bench = workbench({ 'scanned/link': { link: '../real' }, 'real/file': 'x' });
  const before = contents(bench.start);
  const { review } = await scanOf(bench, { followLinks: true }, [bench.at('scanned')]);
  await review(moveTo(bench.destination), TICK_ALL);
  const { receipt } = await bench.run();
  expect(contents(bench.destination)).toEqual({ 'link/': '', 'link/file': 'x' });
  await bench.undo(receipt.actionId);
  expect(contents(bench.start)).toEqual(before);
});

test('one copy of each duplicate stays', async () => {
  const bench = workbench({ a: 'same', bb: 'same', cc: 'same', d: 'twin', ee: 'twin' });
  const { review } = await scanOf(bench, { duplicates: true });
  expect(reasons((await review(ERASE, TICK_ALL)).refused)).toEqual({ [ONE_MUST_STAY]: 5 });
  await review(ERASE, { kind: 'keep-one', keep: { by: 'shortest' } });
  await bench.run();
  expect(readdirSync(bench.start)).toEqual(['a', 'd']);
});

test('a duplicate whose group the limit on results cut to one row is refused', async () => {
  const bench = workbench({ a: 'same', b: 'same' });
  const { review } = await scanOf(bench, { duplicates: true, maxResults: 1 });
  const { count, refused } = await review(ERASE, TICK_ALL);
  expect({ count, ...reasons(refused) }).toEqual({ count: 0, [ONE_MUST_STAY]: 1 });
});

test('hard links are not duplicates of each other, and count once as space', async () => {
  const bench = workbench({ file: '12345' });
  linkSync(bench.at('file'), bench.at('link'));
  const duplicates = await scanOf(bench, { duplicates: true });
  expect(await duplicates.review(TRASH, TICK_ALL)).toMatchObject({ count: 0, refused: [] });
  const everything = await scanOf(bench);
  expect(await everything.review(TRASH, TICK_ALL)).toMatchObject({ count: 2, apparentBytes: 5 });
});
