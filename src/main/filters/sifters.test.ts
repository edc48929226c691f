import { rmSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tempTree } from '../../testing/fixtures';
import { itemRule, nested, pathRule, plantTree, randomTree } from '../scan/testing/random-sweeps';
import { withSnapshot } from '../snapshot/snapshot';
import { SnapshotKeeper } from '../snapshot/snapshot-keeper';
import { Entry } from '../walker/entry';
import { compileRule } from './compile-rule';
import { FileRun, RUN_LENGTH } from './file-run';
import { sifterOf } from './sifters';

const context = { now: Date.now(), checkpoint() {}, reportUnreadable() {} };

/** For each file of a folder: its entry, and what the rule's sifter made of it. */
function sifted(folder, rule) {
  const sift = sifterOf(compileRule(rule, 'files', context));
  const listing = folder.listing();
  const run = new FileRun();
  const verdicts = [];
  for (let from = 0; from < listing.count; from += RUN_LENGTH) {
    run.moveTo(folder, listing, from);
    const { files } = run;
    const passed = sift(run, files);
    expect(passed & (run.doubted | ~files)).toBe(0);
    for (let at = 0; at < RUN_LENGTH; at++) {
      const verdict = run.doubted & (1 << at) ? 'doubted' : Boolean(passed & (1 << at));
      if (files & (1 << at)) verdicts.push({ entry: run.entry(at), verdict });
    }
  }
  return verdicts;
}

test('a sifter says what the filter says, or leaves the file to it: from the disk and from memory, over several runs', () => {
  const rules = fc.array(nested(fc.oneof({ arbitrary: itemRule, weight: 6 }, pathRule)), {
    minLength: 30,
    maxLength: 30,
  });
  const counts = { true: 0, false: 0, doubted: 0 };
  const property = fc.property(randomTree, rules, (items, chosen) => {
    const root = tempTree();
    plantTree(
      root,
      ['', 'x', '写'].flatMap((mark) =>
        items.map((item, at) => ({ ...item, folder: '', name: mark + at + item.name })),
      ),
    );
    const path = join(root, 'start');
    const shared = new SnapshotKeeper(1000).share([path]);
    for (const [at, rule] of chosen.entries()) {
      const filter = compileRule(rule, 'files', context);
      const verdicts = withSnapshot(at % 2 ? shared : null, (snapshot) =>
        sifted(Entry.at(path, 'folder', 0, '', snapshot), rule),
      );
      const files = Entry.at(path, 'folder')
        .children()
        .filter(({ kind }) => kind !== 'folder');
      expect(verdicts.map(({ entry }) => entry.name)).toEqual(files.map(({ name }) => name));
      const wrong = files.filter(
        (file, at) => verdicts[at].verdict !== 'doubted' && verdicts[at].verdict !== filter(file),
      );
      expect(wrong.map(({ name }) => name)).toEqual([]);
      for (const file of files) file.release();
      for (const { verdict } of verdicts) counts[verdict]++;
    }
  });
  fc.assert(property, { seed: 1, numRuns: 10 });
  expect(Math.min(...Object.values(counts))).toBeGreaterThan(1000);
});

test('a file whose stat fails is doubted, also under `none`, and a later file keeps the stat that was judged', () => {
  const root = tempTree({ gone: 'xx', large: 'xx', small: '' });
  const folder = Entry.at(root, 'folder');
  folder.listing();
  rmSync(join(root, 'gone'));
  const verdicts = sifted(folder, { rule: 'none', of: [{ rule: 'size', atLeast: 1 }] });
  expect(verdicts.map(({ verdict }) => verdict)).toEqual(['doubted', false, true]);
  rmSync(join(root, 'large'));
  expect(verdicts.map(({ entry }) => entry.stat()?.size)).toEqual([undefined, 2, 0]);
});

test('a magic number is not read from what a longer file left behind, and an entry keeps the bytes that were judged', () => {
  const names = Array.from({ length: RUN_LENGTH + 3 }, (_, at) => `${at}`.padStart(2, '0'));
  const root = tempTree(Object.fromEntries(names.map((name, at) => [name, at < RUN_LENGTH ? `ABC${name}` : 'AB'])));
  const folder = Entry.at(root, 'folder');
  folder.listing();
  rmSync(join(root, names.at(-1)));
  const verdicts = sifted(folder, { rule: 'magic', text: 'ABC' });
  expect(verdicts.map(({ verdict }) => verdict)).toEqual([...Array(RUN_LENGTH).fill(true), false, false, 'doubted']);
  rmSync(join(root, '00'));
  expect(verdicts[0].entry.content().read(0, 100).toString()).toBe('ABC00');
});
