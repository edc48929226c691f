import { linkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tempTree } from '../../../testing/fixtures';
import { bytes, sessions } from '../testing/sessions';

const { begin, scanned } = await sessions();
const TREE = { 'a/x.jpg': bytes(4), 'a/y.png': bytes(3), 'b/z.jpg': bytes(2), 'b/twin.jpg': bytes(2) };
const only = (extension) => ({ files: { rule: 'extension', values: [extension] } });

test('ticks stay on the rows that are still listed, and the others are dropped for good', async () => {
  const root = tempTree(TREE);
  const first = await scanned(root);
  await first.tick('x.jpg', 'y.png');
  const second = await scanned(root, only('jpg'), { previous: first.session });
  expect(second.ticked()).toEqual(['x.jpg']);
  expect(second.session.summary.ticked.count).toBe(1);
  expect((await scanned(root, {}, { previous: second.session })).ticked()).toEqual(['x.jpg']);
});

test('a scan that is replaced before it has listed anything passes the ticks on', async () => {
  const root = tempTree(TREE);
  const first = await scanned(root);
  await first.tick('z.jpg');
  const hasty = begin(root, only('j'), { previous: first.session });
  expect((await scanned(root, only('jpg'), { previous: hasty.session })).ticked()).toEqual(['z.jpg']);
});

test('neither a changed file nor another link to a ticked one gets the tick', async () => {
  const root = tempTree(TREE);
  linkSync(join(root, 'a/x.jpg'), join(root, 'a/link.jpg'));
  linkSync(join(root, 'a/x.jpg'), join(root, 'b/x.jpg'));
  const first = await scanned(root);
  const inA = first.rows().find(({ name, folder }) => name === 'x.jpg' && folder === join(root, 'a'));
  await first.session.tick({ kind: 'row', id: inA.id, ticked: true });
  await first.tick('y.png');
  writeFileSync(join(root, 'a/y.png'), 'new work');
  const { rows } = await scanned(root, {}, { previous: first.session });
  expect(rows().filter(({ ticked }) => ticked)).toMatchObject([{ name: 'x.jpg', folder: join(root, 'a') }]);
});

test('a ticked duplicate is not ticked under a sweep that would not check its twin', async () => {
  const root = tempTree(TREE);
  const first = await scanned(root, { duplicates: true });
  await first.tick('twin.jpg');
  const narrower = await scanned(root, { ...only('jpg'), duplicates: true }, { previous: first.session });
  expect(narrower.ticked()).toEqual(['twin.jpg']);
  expect((await scanned(root, {}, { previous: narrower.session })).ticked()).toEqual([]);
});

test('thousands of ticks and hard links each find their row', async () => {
  const root = tempTree(Object.fromEntries(Array.from({ length: 1200 }, (_, n) => [`${n % 7}/${n}`, 'x'])));
  for (let n = 0; n < 1200; n++) linkSync(join(root, `${n % 7}/${n}`), join(root, `link-${n}`));
  const first = await scanned(root);
  expect(first.session.summary.matches).toEqual({ count: 2400, bytes: 1200 * first.rows()[0].diskSize });
  await first.show({ text: 'link-' });
  await first.tickAll();
  const second = await scanned(root, {}, { previous: first.session });
  await second.show({ text: 'link-' });
  expect(second.session.summary.ticked).toMatchObject({ count: 1200, shown: 1200, gain: 0 });
});

test('a row of the scan before is found again by its name', async () => {
  const root = tempTree(TREE);
  const first = await scanned(root, only('png'));
  const [row] = first.rows();
  const second = await scanned(root, {}, { previous: first.session });
  expect(second.session.locate(row)).toMatchObject({ position: 1, row: { name: 'y.png' } });
  expect((await scanned(root, only('jpg'))).session.locate(row)).toBeNull();
});

test('a tick finds its row from another start folder, and not a hard link in a folder of the same name', async () => {
  const root = tempTree({ ...TREE, 'b/a/': '' });
  linkSync(join(root, 'a/x.jpg'), join(root, 'b/a/x.jpg'));
  const first = await scanned(join(root, 'a'));
  await first.tick('x.jpg');
  const { rows } = await scanned(root, {}, { previous: first.session });
  expect(rows().filter(({ ticked }) => ticked)).toMatchObject([{ name: 'x.jpg', folder: join(root, 'a') }]);
});
