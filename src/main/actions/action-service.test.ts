import { readdirSync, renameSync, truncateSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { bundle } from '../../testing/bundle';
import { ActionService } from './action-service';
import { contents } from './testing/snapshot';
import { copyTo, moveTo, reasons, TRASH, workbench } from './testing/workbench';

const workerPath = await bundle(join(import.meta.dirname, 'worker/action-worker.ts'));
const ignore = () => {};

function serving(tree, optionsFor = () => ({})) {
  const bench = workbench(tree);
  const service = new ActionService({ workerPath, ...bench.places, ...optionsFor(bench) });
  onTestFinished(() => service.close());
  return { ...bench, service, review: (request, items) => service.review(request, [bench.start], items) };
}

function* endlessly(item) {
  for (;;) yield item;
}

test('reviews, runs, lists and undoes in its own thread', async () => {
  const tree = Object.fromEntries(Array.from({ length: 1200 }, (_, index) => [`caf\udce9-${index}`, 'x']));
  const { service, review, scan, start } = serving(tree);
  const { planId, count } = await review(TRASH, scan(...Object.keys(tree)).values());
  expect(count).toBe(1200);

  const progress = [];
  const running = service.run(planId, (report) => progress.push(report));
  expect(service.busy).toBe(true);
  const history = service.history();
  await expect(service.undo('any', ignore)).rejects.toThrow('Another action is still running');
  const { receipt, changes } = await running;
  expect(service.busy).toBe(false);
  expect(changes.gone).toHaveLength(1200);
  expect(progress[0]).toMatchObject({ kind: 'trash', totalItems: 1200 });
  expect((await history).entries).toMatchObject([{ state: 'done', count: 1200 }]);
  await expect(service.run(planId, ignore)).rejects.toThrow('This review is out of date');

  expect((await service.undo(receipt.actionId, ignore)).changes.back.length).toBe(1200);
  expect(contents(start)).toEqual(tree);
});

test('a newer review supersedes one that is finished or under way', async () => {
  const { service, review, scan, start } = serving({ a: '', b: '' });
  const finished = await review(TRASH, scan('a'));
  const underWay = expect(review(TRASH, endlessly(scan('a')[0]))).rejects.toThrow('The review was cancelled');
  await expect(service.run(finished.planId, ignore)).rejects.toThrow('This review is out of date');
  const { planId } = await review(TRASH, scan('b'));
  await underWay;
  await service.run(planId, ignore);
  expect(contents(start)).toEqual({ a: '' });
});

test('Cancel ends a review', async () => {
  const { service, review, scan } = serving({ a: '' });
  const reviewing = review(TRASH, endlessly(scan('a')[0]));
  service.cancel();
  await expect(reviewing).rejects.toThrow('The review was cancelled');
});

test('actions wait while the keep list is damaged, and heed what is kept after the review', async () => {
  const keepList = { problem: 'Your keep list is damaged', paths: () => [] };
  const { service, review, scan, at, start } = serving({ a: '', b: '' }, () => ({ keepList }));
  await expect(review(TRASH, scan('a', 'b'))).rejects.toThrow('Your keep list is damaged');
  keepList.problem = null;
  const { planId } = await review(TRASH, scan('a', 'b'));
  keepList.problem = 'Damaged again';
  await expect(service.run(planId, ignore)).rejects.toThrow('Damaged again');
  Object.assign(keepList, { problem: null, paths: () => [at('a')] });
  expect(reasons((await service.run(planId, ignore)).receipt.skipped)).toEqual({ 'It is on your keep list': 1 });
  expect(contents(start)).toEqual({ a: '' });
});

test('a bad destination rejects the review', async () => {
  const { review, scan, at } = serving({ a: '' });
  await expect(review(moveTo(at('a')), scan('a'))).rejects.toThrow('The destination cannot be used');
});

test.each(['cancel', 'close'])('%s stops in the middle of a huge copy', async (method) => {
  const { service, review, scan, at, destination } = serving({ huge: 'x' });
  truncateSync(at('huge'), 2 ** 39);
  const { planId } = await review(copyTo(destination), scan('huge'));
  const { receipt } = await service.run(planId, ({ bytes }) => bytes > 0 && service[method]());
  expect(receipt).toMatchObject({ done: 0, notReached: 1 });
  expect(readdirSync(destination)).toEqual([]);
});

test("the system's trash is called on this thread, and its failures are reported", async () => {
  const tree = { good: '', bad: '', 'caf\udce9': '' };
  const { service, review, scan, destination } = serving(tree, (bench) => ({
    async systemTrash(path) {
      if (path.endsWith('bad')) throw new Error('The volume has no trash');
      renameSync(path, join(bench.destination, basename(path)));
    },
  }));
  const { planId, undo, refused } = await review({ ...TRASH, to: 'system' }, scan(...Object.keys(tree)));
  expect(undo).toBe('system');
  const { receipt } = await service.run(planId, ignore);
  expect(readdirSync(destination)).toEqual(['good']);
  expect(reasons(receipt.failed)).toEqual({ 'The volume has no trash': 1 });
  expect(reasons(refused)).toEqual({ 'The system’s trash cannot take its name': 1 });
  await expect(service.undo(receipt.actionId, ignore)).rejects.toThrow("restored from the system's trash");
});

test("a file named app.asar is a plain file, though Electron's fs would look inside it", async () => {
  const tree = { 'app.asar': 'x', 'box/app.asar': 'y' };
  const { service, review, scan, root, start } = serving(tree, (bench) => ({
    workerPath: join(bench.root, 'worker.cjs'),
  }));
  const likeElectron = `
    const fs = require('node:fs');
    const { lstatSync } = fs;
    fs.lstatSync = (path, options) => {
      if (!process.noAsar && String(path).endsWith('.asar')) throw new Error('Invalid package');
      return lstatSync(path, options);
    };
    require(${JSON.stringify(workerPath)});`;
  writeFileSync(join(root, 'worker.cjs'), likeElectron);
  const { receipt } = await service.run((await review(TRASH, scan('app.asar', 'box'))).planId, ignore);
  expect(contents(start)).toEqual({});
  await service.undo(receipt.actionId, ignore);
  expect(contents(start)).toEqual({ ...tree, 'box/': '' });
});

test('a crashed worker rejects, and the next call works', async () => {
  const { service, root } = serving({}, (bench) => ({ workerPath: join(bench.root, 'worker.cjs') }));
  writeFileSync(join(root, 'worker.cjs'), 'throw new Error("broken")');
  await expect(service.undo('any', ignore)).rejects.toThrow('The action engine stopped unexpectedly');
  expect(service.busy).toBe(false);
  writeFileSync(join(root, 'worker.cjs'), `require(${JSON.stringify(workerPath)})`);
  expect(await service.history()).toEqual({ entries: [], unreadable: [] });
});
