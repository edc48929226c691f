import { utimesSync } from 'node:fs';
import { join, relative } from 'node:path';
import { describe, expect, test } from 'vitest';
import { tempTree } from '../../../testing/fixtures';
import { sessions } from '../testing/sessions';

const { scanned } = await sessions();

/** The files are given oldest first. Says for each row why it stays, or that it is ticked. */
async function choose(tree, keep: object = { by: 'recommended' }, sweep: object = { duplicates: true }) {
  const files = Array.isArray(tree) ? Object.fromEntries(tree.map((path) => [path, 'same'])) : tree;
  const root = tempTree(files);
  Object.keys(files).forEach(
    (path, at) => typeof files[path] === 'object' || utimesSync(join(root, path), 1e9 + at, 1e9 + at),
  );
  const { session, rows } = await scanned(root, sweep);
  await session.tick({ kind: 'keep-one', keep: { ...keep, folder: keep.folder && join(root, keep.folder) } });
  const fateOf = ({ ticked, note }) => (ticked ? 'ticked' : (note.why ?? note.kind));
  return Object.fromEntries(rows().map((row) => [relative(root, join(row.folder, row.name)), fateOf(row)]));
}

describe('Recommended', () => {
  test.each([
    ['filed', 'Downloads/a.pdf', 'Documents/Manuals/a (1).pdf'],
    ['filed', 'Desktop/a.pdf', 'Documents/a.pdf'],
    ['filed', 'Backups/Documents/a.pdf', 'Documents/a.pdf'],
    ['filed', 'tmp/a.pdf', 'Documents/a.pdf'],
    ['not-temporary', 'tmp/a.pdf', 'Desktop/a.pdf'],
    ['plain-name', 'Downloads/a (1).pdf', 'Downloads/a.pdf'],
    ['plain-name', 'x/Copy of a.pdf', 'x/copyright (2019).pdf'],
    ['plain-name', 'x/a_copy.pdf', 'x/a.pdf'],
  ])('prefers what is %s to the older %s', async (why, older, newer) => {
    expect(await choose([older, newer])).toEqual({ [older]: 'ticked', [newer]: why });
  });

  test('then keeps the oldest', async () => {
    expect(await choose(['z/long/a', 'b/a', 'c/a'])).toEqual({
      'z/long/a': 'oldest',
      'b/a': 'ticked',
      'c/a': 'ticked',
    });
  });

  test('breaks a full tie the same way, whichever copy was found first', async () => {
    for (const paths of [
      ['b/f', 'a/f', 'c/f'],
      ['c/f', 'b/f', 'a/f'],
    ]) {
      const root = tempTree(Object.fromEntries(paths.map((path) => [path, 'same'])));
      for (const path of paths) utimesSync(join(root, path), 1e9, 1e9);
      const { session, rows } = await scanned(root, { duplicates: true });
      await session.tick({ kind: 'keep-one', keep: { by: 'recommended' } });
      expect(rows().filter(({ ticked }) => !ticked)).toMatchObject([
        { folder: join(root, 'a'), note: { why: 'first' } },
      ]);
    }
  });

  test('keeps the copy that a sidecar or a link depends on, wherever it lies', async () => {
    const edited = { 'P/a.jpg': 'same', 'Downloads/a.jpg': 'same', 'Downloads/a.jpg.xmp': 'edits' };
    expect(await choose(edited)).toEqual({ 'P/a.jpg': 'ticked', 'Downloads/a.jpg': 'sidecar' });
    const linked = { 'P/a': 'same', 'Downloads/a': 'same', shortcut: { link: 'Downloads/a' } };
    expect(await choose(linked)).toEqual({ 'P/a': 'ticked', 'Downloads/a': 'link' });
  });

  test('ticks nothing in a project or a managed folder, and does not rely on a program to keep the last copy', async () => {
    const tree = {
      'app/package.json': '{}',
      'app/node_modules/x/a': 'same',
      'Downloads/a': 'same',
      'Downloads/b': 'same',
    };
    expect(await choose(tree)).toEqual({
      'app/node_modules/x/a': 'flagged',
      'Downloads/a': 'oldest',
      'Downloads/b': 'ticked',
    });
    expect(await choose({ 'x/a': 'same', 'app/package.json': '{}', 'app/a': 'same' })).toEqual({
      'x/a': 'oldest',
      'app/a': 'flagged',
    });
  });
});

test.each(['newest', 'oldest', 'shortest'])('keeping the %s also leaves a photo with its sidecar', async (by) => {
  const fates = await choose(
    { 'P/a.jpg': 'same', 'P-edited/a.jpg': 'same', 'P-edited/a.jpg.xmp': 'edits', 'Q/a.jpg': 'same' },
    { by },
  );
  expect([fates['P-edited/a.jpg'], Object.values(fates).filter((fate) => fate === 'ticked').length]).toEqual([
    'sidecar',
    1,
  ]);
});

test('keeping the copy in a folder ticks nothing in that folder', async () => {
  expect(await choose(['A/1', 'A/x/1', 'B/1'], { by: 'folder', folder: 'A' })).toEqual({
    'A/1': 'chosen-folder',
    'A/x/1': 'chosen-folder',
    'B/1': 'ticked',
  });
});

test('among nested twin folders the copy that stays is left whole', async () => {
  const tree = {
    'Backup/x/1': '1',
    'Backup/y/1': '1',
    'Backup/2': '2',
    'Work/x/1': '1',
    'Work/y/1': '1',
    'Work/2': '2',
    'z/1': '1',
  };
  expect(await choose(tree, { by: 'recommended' }, { duplicateFolders: true })).toEqual({
    Work: 'filed',
    Backup: 'ticked',
    'Work/x': 'nested',
    'Work/y': 'nested',
    'Backup/x': 'goes-along',
    'Backup/y': 'goes-along',
    z: 'ticked',
  });
});
