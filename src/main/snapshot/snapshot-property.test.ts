import { existsSync, mkdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tempTree } from '../../testing/fixtures';
import { scanning } from '../../testing/scanning';
import { copyTo, ERASE, moveTo, TRASH, workbench } from '../actions/testing/workbench';
import { itemRule, nested, pathRule, plantTree, randomFolders, randomTree } from '../scan/testing/random-sweeps';
import { SnapshotKeeper } from './snapshot-keeper';

const { scan } = await scanning();

// Reading a folder moves its access time, so a remembered one is rightly the older.
const condition = fc
  .oneof({ arbitrary: itemRule, weight: 6 }, pathRule)
  .filter((rule) => !('rule' in rule && rule.rule === 'accessed'));
const rule = nested(condition);
const randomSweep = fc.record(
  { files: rule, folders: rule, enter: rule, maxDepth: fc.integer({ min: 1, max: 4 }), duplicates: fc.boolean() },
  { requiredKeys: [] },
);
const several = (arbitrary, maxLength) => fc.array(arbitrary, { minLength: 2, maxLength, size: 'max' });

/** Every fact of every row. Groups are numbered in the order in which they are found, so they go by their members. */
async function answerOf(starts, sweep, snapshot?) {
  const { rows, end, skipped } = await scan(starts, sweep, { detail: 'type', snapshot });
  const pathOf = ({ folder, name }) => join(folder, name);
  const membersOf = (group) => group && rows.flatMap((row) => (row.group === group ? pathOf(row) : [])).sort();
  const facts = rows.map((row) => [pathOf(row), { ...row, snapshotId: 0, group: membersOf(row.group) }]);
  return { end, skipped, count: rows.length, rows: Object.fromEntries(facts) };
}

async function expectAgreement(starts, sweep, snapshot) {
  expect(await answerOf(starts, sweep, snapshot)).toEqual(await answerOf(starts, sweep));
}

test('memory and disk give the same answer, whatever was asked before and however little the snapshot holds', () => {
  const capacity = fc.constantFrom(1000, 1000, 20, 3);
  const sweeps = several(fc.tuple(randomSweep, randomFolders, fc.boolean()), 8);
  const property = fc.asyncProperty(randomTree, capacity, sweeps, async (items, room, chosen) => {
    const root = tempTree();
    plantTree(root, items);
    const snapshot = new SnapshotKeeper(room);
    for (const [sweep, inner, fromTop] of chosen) {
      const starts = (fromTop ? ['', ...inner] : inner).map((folder) => join(root, 'start', folder)).filter(existsSync);
      if (starts.length > 0) await expectAgreement(starts, sweep, snapshot);
    }
  });
  return fc.assert(property, { seed: 1, numRuns: 15 });
});

test('they also agree after actions and Undo', async () => {
  const action = fc.record({
    kind: fc.constantFrom('trash', 'erase', 'move', 'copy', 'undo', 'undo'),
    picks: several(fc.nat(), 4),
    sweep: randomSweep,
  });
  let changed = 0;
  const property = fc.asyncProperty(randomTree, several(action, 5), async (items, actions) => {
    const bench = workbench();
    plantTree(bench.root, items);
    const destination = bench.at('a/filed');
    mkdirSync(destination, { recursive: true });
    const requests = { trash: TRASH, erase: ERASE, move: moveTo(destination), copy: copyTo(destination) };
    const snapshot = new SnapshotKeeper(10_000);
    const done = [];
    await scan(bench.start, { duplicates: true }, { snapshot });

    for (const { kind, picks, sweep } of actions) {
      const { rows } = await scan(bench.start, { folders: { rule: 'name', match: 'is', values: ['B'] } }, { snapshot });
      const chosen = new Set(rows.length > 0 ? picks.map((pick) => rows[pick % rows.length]) : []);
      const paths = [...chosen].map(({ folder, name }) => relative(bench.start, join(folder, name)));
      if (
        kind === 'undo' ? done.length === 0 : (await bench.review(requests[kind], bench.scan(...paths))).count === 0
      ) {
        continue;
      }
      const { receipt, changes } = await (kind === 'undo' ? bench.undo(done.pop()) : bench.run());
      if (kind === 'trash' || kind === 'move') done.push(receipt.actionId);
      changed += receipt.done;
      await snapshot.forget(Object.values(changes).flat(2));
      for (const asked of [sweep, {}, { folders: true }]) await expectAgreement(bench.start, asked, snapshot);
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 12 });
  expect(changed).toBeGreaterThan(30);
});
