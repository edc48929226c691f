import { spawnSync } from 'node:child_process';
import { chmodSync, existsSync, linkSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { bundle } from '../../../testing/bundle';
import { mount, otherDisk } from '../testing/disks';
import { contents, snapshot } from '../testing/snapshot';
import { copyTo, moveTo, reasons, TRASH, workbench } from '../testing/workbench';

const child = await bundle(join(import.meta.dirname, '../testing/doomed-child.ts'));

/** Set KILL_POINTS to a large number to try every point. */
const POINTS = Number(process.env.KILL_POINTS ?? 16);

const TREE = {
  'a/x.txt': 'first',
  'b/x.txt': 'second',
  'box/one': 'one',
  'box/locked/two': 'two',
  'box/link': { link: '../stays' },
  empty: '',
  stays: 'stays',
};
const TICKED = ['a/x.txt', 'b/x.txt', 'box', 'empty'];

function prepared() {
  const bench = workbench(TREE);
  linkSync(bench.at('box/one'), bench.at('box/again'));
  chmodSync(bench.at('box/locked'), 0o555);
  return { ...bench, before: snapshot(bench.start, TICKED) };
}

/** Returns the number of points at which the job could have been killed, or null if it was. */
function runChild({ places }, job, killAt) {
  const argument = JSON.stringify({ places, job, killAt });
  const { signal, status, stdout, stderr } = spawnSync(process.execPath, [child, argument], { encoding: 'utf8' });
  if (signal === 'SIGKILL') return null;
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return Number(stdout);
}

const filesBelow = (folder) => (existsSync(folder) ? Object.keys(contents(folder)) : []);

describe.each([
  ['a trash', 'trash', false],
  ['a move to another disk', 'move', false],
  ['a move on one disk', 'rename', false],
  ['the undo of a trash', 'trash', true],
  ['the undo of a move to another disk', 'move', true],
])('killed during %s', (_, kind, duringUndo) => {
  async function staged(context) {
    const bench = prepared();
    const away = { trash: bench.trash, rename: bench.destination }[kind] ?? otherDisk(context);
    const request = kind === 'trash' ? TRASH : moveTo(away);
    const job = duringUndo
      ? { undo: (await bench.act(request, ...TICKED)).actionId }
      : { request, start: bench.start, paths: TICKED };
    return { bench, away, job };
  }

  test('nothing is lost, damaged or left lying around', { timeout: 300_000 }, async (context) => {
    const trial = await staged(context);
    const total = runChild(trial.bench, trial.job, 0);
    const count = Math.min(POINTS, total);
    expect(count).toBeGreaterThanOrEqual(16);
    const states = new Set();

    for (let index = 1; index <= count; index++) {
      const point = Math.ceil((index * total) / count);
      const { bench, away, job } = await staged(context);
      expect(runChild(bench, job, point)).toBeNull();
      // Recovery may be killed too.
      if (index % 4 === 0) runChild(bench, {}, 1 + ((index / 4) % 5));

      const { entries, unreadable } = bench.history();
      expect(unreadable).toEqual([]);
      expect([...filesBelow(bench.start), ...filesBelow(away)].join()).not.toContain('.file-sweeper');
      for (const { actionId, state, count } of entries) {
        states.add(state);
        if (!duringUndo) {
          expect(state).toBe('interrupted');
          expect(count).toBe(TICKED.filter((path) => !existsSync(bench.at(path))).length);
        }
        const { receipt } = await bench.undo(actionId);
        expect(receipt).toMatchObject({ skipped: [], failed: [], renamed: { count: 0 } });
      }
      expect(snapshot(bench.start, TICKED), `point ${point}`).toEqual(bench.before);
      expect(filesBelow(away).filter((name) => name !== 'files/' && name !== 'info/')).toEqual([]);
    }
    expect(states).toContain(duringUndo ? 'partly-undone' : 'interrupted');
  });
});

describe('when the user acts between the crash and the recovery', () => {
  /** Kills an action on `box` at the last point that leaves the state which `isWanted` looks for. */
  function crashed(context, isWanted, { requestFor = moveTo, makeAway = () => otherDisk(context) } = {}) {
    const attempt = (point) => {
      const bench = workbench({ 'box/one': 'one', 'box/two': 'two' });
      const away = makeAway();
      const total = runChild(bench, { request: requestFor(away), start: bench.start, paths: ['box'] }, point);
      return { ...bench, away, total };
    };
    for (let point = attempt(0).total; point > 0; point--) {
      const bench = attempt(point);
      if (isWanted(bench)) return bench;
    }
    throw new Error('No point leaves that state');
  }
  const isInBothPlaces = ({ at, away }) => existsSync(at('box')) && existsSync(join(away, 'box/one'));
  const isHalfRemoved = ({ start }) => filesBelow(start).length === 2;

  test('a copy that was edited is kept beside its original', (context) => {
    const bench = crashed(context, isInBothPlaces);
    writeFileSync(join(bench.away, 'box/one'), 'new');
    bench.history();
    expect(contents(bench.start)).toEqual({ 'box/': '', 'box/one': 'one', 'box/two': 'two' });
    expect(contents(bench.away)).toEqual({ 'box/': '', 'box/one': 'new', 'box/two': 'two' });
  });

  test('what is left of a source comes back when its copy was deleted', (context) => {
    const bench = crashed(context, isHalfRemoved);
    const left = Object.values(contents(bench.start));
    rmSync(join(bench.away, 'box'), { recursive: true });
    bench.history();
    expect(readdirSync(bench.start)).toEqual(['box']);
    expect(Object.values(contents(bench.start))).toEqual(left);
  });

  test('a finished copy is put in place when its original is gone', (context) => {
    const bench = crashed(context, ({ away }) => readdirSync(away).some((name) => name.endsWith('.part')), {
      requestFor: copyTo,
    });
    rmSync(bench.at('box'), { recursive: true });
    expect(bench.history().entries).toMatchObject([{ count: 1 }]);
    expect(contents(bench.away)).toEqual({ 'box/': '', 'box/one': 'one', 'box/two': 'two' });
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
    const bench = crashed(context, isHalfRemoved, { makeAway });
    disks.get(bench.away).unplug();
    const [{ actionId }] = bench.history().entries;
    expect(reasons((await bench.undo(actionId)).receipt.skipped)).toEqual({ 'Its disk is not connected': 1 });

    disks.get(bench.away).plugIn();
    expect((await bench.undo(actionId)).receipt.done).toBe(1);
    expect(contents(bench.start)).toEqual({ 'box/': '', 'box/one': 'one', 'box/two': 'two' });
  });
});
