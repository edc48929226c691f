import { chmodSync, existsSync, readdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { asOrdinaryUser, tempTree } from '../../../testing/fixtures';
import { scanning } from '../../../testing/scanning';
import { explain } from './explain';
import { itemRule, nested, pathRule, plantTree, randomFolders, randomTree } from '../testing/random-sweeps';
import { named } from '../testing/trees';

const { scan } = await scanning();

const termsOf = (startFolders, sweep) => ({ sweep: { version: 1, ...sweep }, startFolders, now: Date.now() });
const allBut = (...names) => ({ rule: 'none', of: [named(...names)] });

describe('the verdict, and the place that decided', () => {
  const TREE = {
    'start/a/b/c.txt': 'x',
    'start/.Trash/old': 'x',
    'start/caf\udce9/d.txt': 'x',
    'start/short-cut': { link: 'a/b' },
    'start/away': { link: '../start2' },
    'start2/e.txt': 'x',
    'way-in': { link: 'start' },
  };

  test.each([
    ['start/a/b/c.txt', {}, 'listed'],
    ['start/caf\udce9/d.txt', {}, 'listed'],
    ['way-in/a/b/c.txt', {}, 'listed', 'start/a/b/c.txt'],
    ['start/short-cut/c.txt', {}, 'listed', 'start/a/b/c.txt'],
    ['start/a/b/c.txt', { files: named('d.txt') }, 'no-match'],
    ['start/a/b', {}, 'no-match'],
    ['start/a/b/c.txt', { duplicateFolders: true }, 'no-match'],
    ['start/a/b', { folders: named('b'), enter: allBut('b') }, 'listed'],
    ['start/a/b/c.txt', { folders: named('a') }, 'inside-listed', 'start/a'],
    ['start/a/b/c.txt', { enter: allBut('b') }, 'not-entered', 'start/a/b'],
    ['start/a/b/c.txt', { maxDepth: 2 }, 'too-deep', 'start/a/b'],
    ['start/a/b/c.txt', { maxDepth: 3 }, 'listed'],
    ['start/a/b/c.txt', { stopWhen: named('c.txt') }, 'stop'],
    ['start/a/b/c.txt', { stopWhen: named('a') }, 'stop', 'start/a'],
    ['start/.Trash/old', {}, 'skipped', 'start/.Trash'],
    ['start/a/gone', {}, 'skipped'],
    ['start/a/b/c.txt/gone', {}, 'skipped'],
    ['start', { folders: true }, 'start-folder'],
    ['way-in', {}, 'start-folder'],
    ['start2/e.txt', {}, 'outside'],
    ['start/away', {}, 'listed'],
    ['start/away/e.txt', {}, 'link-not-followed', 'start/away'],
    ['start/away', { followLinks: true }, 'link-entered'],
    ['start/away/e.txt', { followLinks: true }, 'listed'],
    ['start/short-cut/c.txt', { followLinks: true }, 'listed', 'start/a/b/c.txt'],
    ['start/short-cut/c.txt', { followLinks: true, enter: allBut('a') }, 'listed'],
    ['start/short-cut/c.txt', { followLinks: true, maxDepth: 2 }, 'listed'],
    ['start/short-cut/c.txt', { followLinks: true, folders: named('a') }, 'inside-listed', 'start/a'],
  ])('of %j under %j is %s', (path, sweep, verdict, place = path) => {
    const root = tempTree(TREE);
    const explanation = explain(termsOf([join(root, 'start')], sweep), join(root, path));
    expect([explanation.verdict, relative(root, explanation.path)]).toEqual([verdict, place]);
  });
});

test('the answer shows which rule left the item out', () => {
  const root = tempTree({ 'a.txt': 'x' });
  const files = { rule: 'all', of: [named('a.txt'), { rule: 'size', atLeast: 2 }] };
  expect(explain(termsOf([root], { files }), join(root, 'a.txt'))).toMatchObject({
    answer: { rule: files, holds: false, of: [{ holds: true }, { holds: false }] },
  });
});

test.each([
  ['locked/a', true, 'locked'],
  ['secret', { rule: 'text', value: 'x' }, 'secret'],
  ['names-only/a', true, 'names-only/a'],
])('%s is skipped with the reason that the scan gives', async (path, files, place) => {
  const root = tempTree({ 'locked/a': 'x', secret: 'x', 'names-only/a': 'x' });
  for (const [name, mode] of Object.entries({ locked: 0, secret: 0, 'names-only': 0o444 }))
    chmodSync(join(root, name), mode);
  const skip = { path: join(root, place), reason: 'Permission denied' };
  await asOrdinaryUser(async () => {
    expect((await scan(root, { files })).skipped).toContainEqual({ ...skip, deliberate: false });
    expect(explain(termsOf([root], { files }), join(root, path))).toEqual({ verdict: 'skipped', ...skip });
  });
});

describe('on random trees and rules', () => {
  const rule = nested(fc.oneof({ arbitrary: itemRule, weight: 6 }, pathRule));
  const keys = { files: rule, folders: rule, enter: rule, maxDepth: fc.integer({ min: 1, max: 4 }) };
  // The random links lead to these folders, so closing them leaves the links as the only way in.
  const detour = fc.constant({ enter: { rule: 'none', of: [named('a', 'B')] } });
  const sweeps = fc.array(fc.oneof({ arbitrary: fc.record(keys, { requiredKeys: [] }), weight: 3 }, detour), {
    minLength: 1,
    maxLength: 8,
    size: 'max',
  });

  const pathsBelow = (folder) =>
    readdirSync(folder, { withFileTypes: true }).flatMap((item) => {
      const path = join(folder, item.name);
      return item.isDirectory() ? [path, ...pathsBelow(path)] : [path];
    });

  function forRandomScans(options, check) {
    const property = fc.asyncProperty(randomTree, randomFolders, sweeps, async (items, inner, chosen) => {
      const root = tempTree();
      plantTree(root, items);
      const starts = [...new Set(['', ...inner])].map((folder) => join(root, 'start', folder)).filter(existsSync);
      for (const sweep of chosen.map((rules) => ({ ...rules, ...options }))) {
        const { rows } = await scan(starts, sweep);
        const listed = rows.map(({ folder, name }) => join(folder, name)).sort();
        check(listed, (path) => explain(termsOf(starts, sweep), path), root);
      }
    });
    return fc.assert(property, { seed: 1, numRuns: 25 });
  }

  test('"listed" is said of exactly the paths that a scan lists', () =>
    forRandomScans({}, (listed, ask, root) => {
      expect(
        pathsBelow(root)
          .filter((path) => ask(path).verdict === 'listed')
          .sort(),
      ).toEqual(listed);
    }));

  // Which of several links to a folder a scan takes depends on its order, so the converse cannot hold.
  test('with links followed, "listed" is said of every path that a scan lists', () =>
    forRandomScans({ followLinks: true }, (listed, ask) => {
      expect(listed.map(ask)).toMatchObject(listed.map((path) => ({ verdict: 'listed', path })));
    }));
});
