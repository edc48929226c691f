import { rmSync, symlinkSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { fillDisk } from '../../../testing/disk-image';
import { diskImage } from '../../../testing/fixtures';
import { need } from '../../../testing/needs';
import { writeTree } from '../../../testing/temp-tree';
import { copied, DIFFERS, rewriteUnnoticed, TREE } from '../testing/copied';
import { mount } from '../testing/disks';
import { beforeRename } from '../testing/replace-in-fs';
import { contents, snapshot } from '../testing/snapshot';
import { workbench } from '../testing/workbench';

test('a copy stays while the disk of its original is unplugged, even if a namesake lies below', async (context) => {
  const bench = workbench(TREE);
  const unplug = mount(context, bench.start, '-t', 'tmpfs', 'tmpfs');
  writeTree(bench.start, TREE);
  const { skipped } = await copied({ bench });
  unplug();
  expect(await skipped()).toEqual({ 'The disk of its original is not connected': 3 });
  expect(contents(bench.destination)).toEqual(contents(bench.start));
});

test.for([
  ['a link', null, 'Its original cannot be checked: A folder in its path is now a link'],
  ['a bind mount', ['--bind'], 'Its original seems to be this very item, seen through another mount'],
  [
    'a mount with its own ids and times',
    ['-t', 'fuse.bindfs', '-o', 'ctime-from-mtime'],
    'Its original has just gone, or is this very item seen through another mount',
  ],
])('a copy stays when its original is only itself, seen through %s', async ([, options, reason], context) => {
  if (options?.includes('fuse.bindfs')) need(context, 'bindfs');
  const { at, copy, skipped } = await copied();
  rmSync(at('in'), { recursive: true });
  if (options) mount(context, at('in'), ...options, copy('in'));
  else symlinkSync(copy('in'), at('in'));
  const before = snapshot(copy('in'));
  expect(await skipped()).toEqual({ [reason]: 2 });
  expect(snapshot(copy('in'))).toEqual(before);
});

test('copies go from a disk that has no room even for a new name', async () => {
  const { away, skipped } = await copied();
  beforeRename(() => {
    throw Object.assign(new Error('ENOSPC'), { code: 'ENOSPC' });
  });
  expect(await skipped()).toEqual({});
  expect(contents(away)).toEqual({});
});

test.for(['exfat', 'ntfs'])(
  'on a full %s disk that was plugged in again, just the edited copy stays',
  async (type, context) => {
    const [card, stick] = [diskImage(context, 'exfat'), diskImage(context, type)];
    const tree = { old: 'old', odd: 'odd', edited: 'same', 'box/old': 'old', 'box/deep/odd': 'odd' };
    const benches = [workbench(tree), workbench(tree, { start: join(card.root, 'DCIM') })];
    const copies = [];
    for (const bench of benches) {
      for (const name of ['old', 'box/old']) utimesSync(bench.at(name), 1e8, 1e8);
      for (const name of ['odd', 'box/deep/odd']) utimesSync(bench.at(name), 1e9, 1e9 + 1.234567);
      const away = writeTree(join(stick.root, String(copies.length)), { 'was-here/': '' });
      copies.push(await copied({ bench, away, items: ['old', 'odd', 'edited', 'box'] }));
      rewriteUnnoticed(join(away, 'edited'), 'SAME');
    }
    fillDisk(join(stick.root, 'filler'));
    for (const disk of [card, stick]) disk.remount();
    for (const { away, skipped } of copies) {
      expect(await skipped()).toEqual({ [DIFFERS]: 1 });
      expect(contents(away)).toEqual({ edited: 'SAME', 'was-here/': '' });
    }
  },
);
