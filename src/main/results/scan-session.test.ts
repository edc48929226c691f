import { linkSync, readdirSync, readFileSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { DEFAULT_VIEW } from '../../shared/results';
import { checkSweep } from '../../shared/sweep-check';
import { tempTree } from '../../testing/fixtures';
import { scanning } from '../../testing/scanning';
import { ScanSession } from './scan-session';

const { pool } = await scanning();
const bytes = (count) => 'x'.repeat(count);

function begin(folders, sweep = {}, capacity?) {
  const terms = { sweep: checkSweep({ version: 1, ...sweep }), startFolders: [folders].flat(), now: Date.now() };
  const published = [];
  const services = { scanPool: pool, inspectionPool: pool, home: '/', capacity, publish: (it) => published.push(it) };
  const session = new ScanSession(1, terms, DEFAULT_VIEW, services);
  onTestFinished(() => session.dispose());
  const rows = () => session.rows(0, 500);
  return {
    session,
    published,
    names: () => rows().map(({ name }) => name),
    ticked: () => rows().flatMap(({ name, ticked }) => (ticked ? name : [])),
    idOf: (name) => rows().find((row) => row.name === name).id,
    show: (view) => session.show({ ...DEFAULT_VIEW, ...view }),
  };
}

async function scanned(...args: Parameters<typeof begin>) {
  const results = begin(...args);
  await results.session.ended;
  await results.show({});
  return results;
}

describe('the end of a scan', () => {
  test('no result arrives after the summary that says cancelled', async () => {
    const tree = Object.fromEntries(Array.from({ length: 3000 }, (_, n) => [`${n % 50}/${n}`, '']));
    const { session, published } = begin(tempTree(tree));
    session.cancel();
    await vi.waitFor(() => expect(published.at(-1)?.end).toEqual({ state: 'cancelled' }));
    const { count } = published.find(({ end }) => end).matches;
    await setTimeout(300);
    expect(session.summary).toMatchObject({ matches: { count }, shown: count });
  });

  test('at the capacity it stops, and keeps what it has', async () => {
    const { session, names } = await scanned(tempTree({ a: '', b: '', c: '', d: '' }), {}, 3);
    expect(session.summary.end).toMatchObject({ state: 'stopped', cause: 'capacity' });
    expect(names()).toHaveLength(3);
  });
});

describe('totals', () => {
  test('hard links count once as bytes, also when the counted one is swept', async () => {
    const root = tempTree({ one: bytes(100), other: bytes(7) });
    linkSync(join(root, 'one'), join(root, 'two'));
    const { session, idOf } = await scanned(root);
    await session.tick({ kind: 'shown', ticked: true });
    expect(session.summary).toMatchObject({ matches: { count: 3, bytes: 107 }, ticked: { count: 3, bytes: 107 } });
    const ids = ['one', 'two'].map(idOf);
    for (const id of ids) {
      await session.setSwept(Uint32Array.of(id), true);
      expect(session.summary.matches).toEqual({ count: 2, bytes: 107 });
      await session.setSwept(Uint32Array.of(id), false);
    }
  });
});

describe('ticks', () => {
  const TREE = { 'a/big': bytes(4), 'a/deep/mid': bytes(3), 'ab/small': bytes(2), tiny: bytes(1) };

  test('a range follows the order shown, in either direction', async () => {
    const { session, ticked, idOf } = await scanned(tempTree(TREE));
    await session.tick({ kind: 'range', from: idOf('tiny'), to: idOf('mid'), ticked: true });
    expect(ticked()).toEqual(['mid', 'small', 'tiny']);
  });

  test('a folder takes its subfolders, and not a sibling that starts alike', async () => {
    const { session, ticked, idOf } = await scanned(tempTree(TREE));
    await session.tick({ kind: 'folder-of', id: idOf('big') });
    expect(ticked()).toEqual(['big', 'mid']);
  });

  test('Select all right after typing a filter reaches only what that filter shows', async () => {
    const { session, ticked, show } = await scanned(tempTree(TREE));
    void show({ text: 'SMALL' });
    await session.tick({ kind: 'shown', ticked: true });
    await show({ text: 'deep' });
    await session.tick({ kind: 'invert' });
    expect(session.summary.ticked).toEqual({ count: 2, bytes: 5, shown: 1 });
    await show({});
    expect(ticked()).toEqual(['mid', 'small']);
  });
});

describe('duplicates', () => {
  async function twins() {
    const root = tempTree({ 'keep/old-copy': 'same', new: 'same', 'x/middle-aged': 'same' });
    ['keep/old-copy', 'x/middle-aged', 'new'].forEach((name, at) => utimesSync(join(root, name), at + 1, at + 1));
    return { root, ...(await scanned(root, { duplicates: true })) };
  }

  test.each([
    ['newest', 'new'],
    ['oldest', 'old-copy'],
    ['shortest', 'new'],
    ['folder', 'middle-aged'],
  ])('keeping by %s leaves %s unticked, even after Select all', async (by, kept) => {
    const { root, session, names, ticked } = await twins();
    await session.tick({ kind: 'shown', ticked: true });
    await session.tick({ kind: 'keep-one', keep: { by, folder: join(root, 'x') } });
    expect(ticked()).toEqual(names().filter((name) => name !== kept));
  });

  test('the last copy leaves the list with its twins, and returns with them', async () => {
    const { session, names, idOf } = await twins();
    const ids = Uint32Array.of(idOf('new'), idOf('old-copy'));
    await session.setSwept(ids, true);
    await session.tick({ kind: 'shown', ticked: true });
    expect(session.summary).toMatchObject({ shown: 0, ticked: { count: 0 }, duplicates: { groups: 0 } });
    await session.setSwept(ids, false);
    expect(names()).toHaveLength(3);
    expect(session.summary.duplicates).toEqual({ groups: 1, spareBytes: 8 });
  });
});

test('an export holds the rows shown, and a failed one names its place and leaves nothing', async () => {
  const root = tempTree({ 'a.log': bytes(2), 'b.log': bytes(3), 'c.txt': '' });
  const target = tempTree({ 'taken/': '' });
  const { session, show } = await scanned(root);
  await show({ text: '.log' });
  expect(await session.export('lines', join(target, 'list'))).toBe(2);
  expect(readFileSync(join(target, 'list'), 'utf8')).toBe(`${root}/b.log\n${root}/a.log\n`);
  await expect(session.export('csv', join(target, 'taken'))).rejects.toThrow(`Cannot write ${target}/taken`);
  expect(readdirSync(target)).toEqual(['list', 'taken']);
});
