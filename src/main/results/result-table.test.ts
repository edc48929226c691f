import { linkSync, mkdirSync, readFileSync, renameSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tempTree } from '../../testing/fixtures';
import { scanning } from '../../testing/scanning';
import { itemRule, nested, pathRule, plantTree, randomTree } from '../scan/testing/random-sweeps';
import { SnapshotKeeper } from '../snapshot/snapshot-keeper';
import { sessions } from './testing/sessions';

const { scanned } = await sessions();
const { scan } = await scanning();

const rowsOf = ({ results: { table } }) => Array.from({ length: table.count }, (_, id) => table.row(id));
const byPath = (rows) =>
  Object.fromEntries(
    // Only the window asks when a folder was last active, and a type is there only if something has read it.
    rows.map((row) => [join(row.folder, row.name), { ...row, snapshotId: 0, lastActive: 0, type: undefined }]),
  );

test('rows that point into the snapshot are those that a scan of the disk sends whole', () => {
  const rule = nested(fc.oneof(itemRule, pathRule).filter((part) => part.rule !== 'accessed'));
  const sweep = fc.record({ files: rule, folders: rule, followLinks: fc.boolean() }, { requiredKeys: [] });
  let compared = 0;
  const sweeps = fc.array(sweep, { minLength: 3, maxLength: 3 });
  const property = fc.asyncProperty(randomTree, fc.constantFrom(1000, 1000, 12), sweeps, async (items, room, some) => {
    const root = tempTree();
    plantTree(root, items);
    const snapshot = new SnapshotKeeper(room);
    for (const asked of [...some, {}]) {
      const { session } = await scanned(join(root, 'start'), asked, { snapshot });
      const { rows } = await scan(join(root, 'start'), asked);
      expect(session.results.table.count).toBe(rows.length);
      expect(byPath(rowsOf(session))).toEqual(byPath(rows));
      compared += rows.length;
    }
  });
  return fc.assert(property, { seed: 2, numRuns: 12 }).then(() => expect(compared).toBeGreaterThan(200));
});

test('each of many names is found, in any order, also in folders that the threads hand to each other', async () => {
  const paths = Array.from(
    { length: 6000 },
    (_, n) => `${n % 40}/${n % 3 ? 'plain' : '写真'}/${'x'.repeat(n % 90)}${n}`,
  );
  const root = tempTree(Object.fromEntries(paths.map((path) => [path, ''])));
  const { session } = await scanned(root, {}, { snapshot: new SnapshotKeeper(20_000) });
  const { table, tree } = session.results;
  const found = paths.map((_path, at) => table.path((at * 7919) % paths.length));
  expect(found.sort()).toEqual(paths.map((path) => join(root, path)).sort());
  expect(tree.count).toBe(1 + 40 + 80);
  expect(table.path(table.find(join(root, paths[4321])))).toBe(join(root, paths[4321]));
  expect(table.find(join(root, '1/2/nothing'))).toBe(-1);
});

test('files that are listed a run at a time stop exactly at the limit, and leave out what was trashed in place', async () => {
  const names = Array.from({ length: 100 }, (_, n) => `${n % 10 ? '' : '.'}${n}`);
  const root = tempTree(Object.fromEntries([...names, 'File Sweeper Trash 2024-01-02 x'].map((name) => [name, ''])));
  const snapshot = new SnapshotKeeper(1000);
  const whole = await scanned(root, {}, { snapshot });
  expect([whole.names().sort(), whole.session.summary.items]).toEqual([names.sort(), 101]);
  for (const maxResults of [1, 20, 21, 50, 99, 100]) {
    const part = await scanned(root, { maxResults }, { snapshot });
    expect([new Set(part.names()).size, part.session.summary.end.state]).toEqual([maxResults, 'stopped']);
  }
});

test('a row stays as it was listed when its file changes and is read again', async () => {
  const root = tempTree({ 'a/report': 'draft', 'a/other': 'x' });
  linkSync(join(root, 'a/report'), join(root, 'link'));
  const snapshot = new SnapshotKeeper(100);
  const first = await scanned(root, {}, { snapshot });
  await first.tick('report');
  const listed = [...(await first.session.tickedItems())];

  writeFileSync(join(root, 'a/report'), 'the finished work');
  utimesSync(join(root, 'a/other'), 1, 1);
  await snapshot.forget([join(root, 'a/other')]);
  const second = await scanned(root, {}, { snapshot });
  expect(second.row('report').size).toBe(17);
  expect(second.row('other').modified).toBe(1000);
  expect([...(await first.session.tickedItems())]).toEqual(listed);
  expect(listed).toMatchObject([{ size: 5 }]);
});

test("a new snapshot takes the old one's memory only once no results need it, and ticks outlive both", async () => {
  const root = tempTree({ 'd/one': '1', 'd/two': '22' });
  const elsewhere = tempTree({ 'x/aaaaaaaaaa': 'aaaaa', 'x/bbbbbbbbbb': 'bbbbb' });
  const snapshot = new SnapshotKeeper(100);
  const memory = () => snapshot.share([]).buffer;
  const first = await scanned(root, {}, { snapshot });
  const held = memory();
  snapshot.renew();
  await scan(elsewhere, {}, { snapshot });
  expect(memory()).not.toBe(held);
  expect(first.names()).toEqual(['two', 'one']);

  const second = await scanned(root, {}, { snapshot });
  await second.tick('one');
  await second.session.export('json', join(elsewhere, 'types'));
  const reused = memory();
  await second.session.ticksFor(second.session.terms.sweep).gathered;
  second.session.dispose();
  snapshot.renew();
  expect(memory()).toBe(reused);
  await scan(elsewhere, {}, { snapshot });
  expect(() => second.session.pathOf({ kind: 'row', id: 0 })).toThrow('A newer scan has replaced those results');
  expect((await scanned(root, {}, { snapshot, previous: second.session })).ticked()).toEqual(['one']);
});

test('an export that has begun writes its own rows, even if a new scan starts', async () => {
  const root = tempTree({ 'd/one': '1', 'd/two': '22' });
  const snapshot = new SnapshotKeeper(100);
  const { session } = await scanned(root, {}, { snapshot });
  const target = join(tempTree(), 'list.txt');
  const exporting = session.export('lines', target);
  session.dispose();
  snapshot.renew();
  mkdirSync(join(root, 'e'));
  renameSync(join(root, 'd'), join(root, 'e/moved'));
  await Promise.all([exporting, scan(root, {}, { snapshot })]);
  expect(readFileSync(target, 'utf8')).toBe(`${join(root, 'd/two')}\n${join(root, 'd/one')}\n`);
});
