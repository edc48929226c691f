import { existsSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { mount, otherDisk } from '../testing/disks';
import { doomed } from '../testing/doomed';
import { contents } from '../testing/snapshot';
import { copyTo, moveTo, reasons, TRASH, workbench } from '../testing/workbench';

const { runChild } = await doomed();

const filesBelow = (folder) => (existsSync(folder) ? Object.keys(contents(folder)) : []);

describe('when the user acts between the crash and the recovery', () => {
  /** Kills an action on `box` at the last point that leaves the state which `isWanted` looks for. */
  async function crashed(context, isWanted, { requestFor = moveTo, makeAway = () => otherDisk(context) } = {}) {
    const attempt = async (point) => {
      const bench = workbench({ 'box/one': 'one', 'box/two': 'two' });
      const away = makeAway();
      const total = await runChild(bench, { request: requestFor(away), start: bench.start, paths: ['box'] }, point);
      return { ...bench, away, total };
    };
    for (let point = (await attempt(0)).total; point > 0; point--) {
      const bench = await attempt(point);
      if (isWanted(bench)) return bench;
    }
    throw new Error('No point leaves that state');
  }
  const isInBothPlaces = ({ at, away }) => existsSync(at('box')) && existsSync(join(away, 'box/one'));
  const isHalfRemoved = ({ start }) => filesBelow(start).length === 2;

  test('a copy that was edited is kept beside its original', async (context) => {
    const bench = await crashed(context, isInBothPlaces);
    writeFileSync(join(bench.away, 'box/one'), 'new');
    bench.history();
    expect(contents(bench.start)).toEqual({ 'box/': '', 'box/one': 'one', 'box/two': 'two' });
    expect(contents(bench.away)).toEqual({ 'box/': '', 'box/one': 'new', 'box/two': 'two' });
  });

  test('what is left of a source comes back when its copy was deleted', async (context) => {
    const bench = await crashed(context, isHalfRemoved);
    const left = Object.values(contents(bench.start));
    rmSync(join(bench.away, 'box'), { recursive: true });
    bench.history();
    expect(readdirSync(bench.start)).toEqual(['box']);
    expect(Object.values(contents(bench.start))).toEqual(left);
  });

  test('a finished copy is put in place when its original is gone', async (context) => {
    const bench = await crashed(context, ({ away }) => readdirSync(away).some((name) => name.endsWith('.part')), {
      requestFor: copyTo,
    });
    rmSync(bench.at('box'), { recursive: true });
    expect(bench.history().entries).toMatchObject([{ count: 1 }]);
    expect(contents(bench.away)).toEqual({ 'box/': '', 'box/one': 'one', 'box/two': 'two' });
  });

  test('what was written into a folder that was being freed stays, and can be restored', async () => {
    for (let point = 1; ; point++) {
      const bench = workbench({ 'box/one': 'one', 'box/two': 'two' });
      const { actionId } = await bench.act(TRASH, 'box');
      expect(await runChild(bench, { free: actionId }, point)).toBeNull();
      const hidden = readdirSync(join(bench.trash, 'files')).find((name) => name !== 'box');
      if (!hidden) continue;
      writeFileSync(join(bench.trash, 'files', hidden, 'new'), 'new');
      await bench.undo(actionId);
      return expect(contents(bench.start)).toEqual({ 'box/': '', 'box/new': 'new' });
    }
  });

  test('a step on an unplugged disk waits until the disk is back', async (context) => {
    const disks = new Map();
    const makeAway = () => {
      const { destination } = workbench();
      const stored = otherDisk(context);
      const plugIn = () => mount(context, destination, '--bind', stored);
      disks.set(destination, { plugIn, unplug: plugIn() });
      return destination;
    };
    const bench = await crashed(context, isHalfRemoved, { makeAway });
    disks.get(bench.away).unplug();
    const [{ actionId }] = bench.history().entries;
    expect(reasons((await bench.undo(actionId)).receipt.skipped)).toEqual({ 'Its disk is not connected': 1 });

    disks.get(bench.away).plugIn();
    expect((await bench.undo(actionId)).receipt.done).toBe(1);
    expect(contents(bench.start)).toEqual({ 'box/': '', 'box/one': 'one', 'box/two': 'two' });
  });
});
