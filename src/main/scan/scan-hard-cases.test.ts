import { execFileSync } from 'node:child_process';
import { chmodSync, existsSync, linkSync, readdirSync, rmSync, statSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { asOrdinaryUser, tempTree } from '../../testing/fixtures';
import { scanning } from '../../testing/scanning';
import { SAMPLES } from '../content/testing/samples';
import { encodePath } from '../disk/raw-path';
import { Scan } from './scan';
import { alteredPool } from './testing/altered-pool';
import { manyFiles, named } from './testing/trees';

const { scan, workerPath } = await scanning();

const FINISHED = { state: 'finished' };
const IMAGES = { rule: 'type', values: ['image'] };
const placesOf = (skipped) => skipped.map(({ path }) => path).sort();

describe('names', () => {
  test('app.asar is a plain file', async () => {
    const { rows } = await scan(tempTree({ 'app.asar': 'abc' }));
    expect(rows).toMatchObject([{ name: 'app.asar', kind: 'file', size: 3 }]);
  });

  test('a name that is not UTF-8 is entered, read and listed, beside one that holds a real U+FFFD', async () => {
    const names = ['caf\udce9/a\udce9', 'caf\udce9/a\udcff', 'caf\udce9/a\ufffd', 'caf\ufffd/a'];
    const root = tempTree(Object.fromEntries(names.map((name) => [name, SAMPLES.png])));
    expect(await scan(root, { files: IMAGES, duplicates: true })).toMatchObject({ paths: names, skipped: [] });
    expect((await scan(root, { files: IMAGES, followLinks: true })).paths).toEqual(names);
  });

  test('a composed é matches a decomposed one, which keeps its own bytes', async () => {
    const root = tempTree({ 'cafe\u0301/cafe\u0301': '', 'cafe\u0301/cafe': '' });
    expect((await scan(root, { files: named('CAF\u00c9') })).paths).toEqual(['cafe\u0301/cafe\u0301']);
  });

  test.each(['a\nb', '*', '100%s', '-rf', '=1+1', '<b>', 'a\u202egnp.exe', 'a\\b', ' '])(
    '%j is literal',
    async (name) => {
      const root = tempTree({ [`${name}/${name}`]: '', [`${name}/other`]: '' });
      expect((await scan(root, { files: named(name) })).paths).toEqual([`${name}/${name}`]);
    },
  );
});

describe('content', () => {
  test('a FIFO or a link named a.png is never opened', async () => {
    const root = tempTree({ 'real.png': SAMPLES.png, 'link.png': { link: 'real.png' }, zero: { link: '/dev/zero' } });
    execFileSync('mkfifo', [join(root, 'a.png')]);
    const readers = [IMAGES, { rule: 'magic', hex: '??' }, { rule: 'text', value: 'PNG' }];
    const found = await scan(root, { files: { rule: 'any', of: readers }, followLinks: true });
    expect(found).toMatchObject({ paths: ['real.png'], skipped: [] });
    const { rows } = await scan(root, { files: named('a.png') }, { detail: 'type' });
    expect(rows).toMatchObject([{ kind: 'other', type: null }]);
  });

  test('text is found across the border between two reads, in every encoding', async () => {
    const word = 'n\u00e9\u{1f9f9}dle';
    const tree = { none: 'x'.repeat(2 ** 19) };
    for (let before = 1; before < 8; before++) {
      const utf16 = Buffer.from(`\ufeff${'x'.repeat(2 ** 17 - before - 1)}${word}`, 'utf16le');
      tree[`utf8-${before}`] = 'x'.repeat(2 ** 18 - before) + word;
      tree[`utf16le-${before}`] = utf16;
      tree[`utf16be-${before}`] = Buffer.from(utf16).swap16();
    }
    const { paths } = await scan(tempTree(tree), { files: { rule: 'text', value: word.toUpperCase() } });
    expect(paths).toEqual(Object.keys(tree).slice(1).sort());
  });

  test('a magic rule reads past 4 GiB', async () => {
    const root = tempTree({ huge: '', small: 'x' });
    truncateSync(join(root, 'huge'), 2 ** 32 + 1);
    expect((await scan(root, { files: { rule: 'magic', hex: '00', offset: 2 ** 32 } })).paths).toEqual(['huge']);
  });
});

describe('links and start folders', () => {
  const linkedTree = () =>
    tempTree({
      'start/a/file': '',
      'start/a/up': { link: '..' },
      'start/alias': { link: 'a' },
      'start/out': { link: '../outside' },
      'start/out-again': { link: '../outside' },
      'outside/far': '',
      'outside/loop': { link: '.' },
    });

  test('links are listed, and not followed', async () => {
    const { paths } = await scan(join(linkedTree(), 'start'));
    expect(paths).toEqual(['a/file', 'a/up', 'alias', 'out', 'out-again']);
  });

  test('followed links give no loop and no item twice, and real paths win', async () => {
    const { paths, end, skipped } = await scan(join(linkedTree(), 'start'), { followLinks: true });
    expect(paths).toEqual(['a/file', expect.stringMatching(/^out(-again)?\/far$/)]);
    expect(end).toEqual(FINISHED);
    expect(skipped.filter(({ deliberate }) => !deliberate)).toEqual([]);
  });

  test.each([
    ['a link into it', { 'start/cache/inner/file': '', 'start/link': { link: 'cache/inner' } }],
    [
      'a link into it that is met first',
      { 'far/cache/inner/file': '', 'start/link': { link: '../far/cache/inner' }, 'start/a/b': { link: '../../far' } },
    ],
    [
      'a link into it that is met last',
      { 'far/cache/inner/file': '', 'start/link': { link: '../far' }, 'start/a/b': { link: '../../far/cache/inner' } },
    ],
  ])('a file is not listed both alone and within a listed folder, despite %s', async (_, tree) => {
    const { rows } = await scan(join(tempTree(tree), 'start'), { folders: named('cache'), followLinks: true });
    expect(rows).toHaveLength(1);
  });

  test('start folders that overlap give each item once, and one that is a link is entered', async () => {
    const root = tempTree({ 'a/1': '', 'a/b/2': '', link: { link: 'a' } });
    const starts = ['link', 'a/b', 'a', 'a/b/../b/'].map((path) => `${root}/${path}`);
    expect((await scan(starts)).paths).toEqual(['1', 'b/2']);
  });

  test('a start folder inside another has its own depth, and meets no rule', async () => {
    const root = tempTree({ 'a/b/1': '', 'a/b/c/2': '', 'a/3': '' });
    const sweep = { maxDepth: 1, enter: false, folders: named('b'), stopWhen: named('b') };
    expect(await scan([root, join(root, 'a/b')], sweep)).toMatchObject({ paths: ['a/b/1'], end: FINISHED });
  });

  const hasSecondDisk = existsSync('/dev/shm') && statSync('/dev/shm').dev !== statSync('/dev').dev;

  test.runIf(hasSecondDisk)('stayOnDisk does not cross into a mount, or follow a link to one', async () => {
    const mounted = await scan('/dev', { stayOnDisk: true, files: false });
    expect(mounted.skipped).toContainEqual({ path: '/dev/shm', reason: 'It is on another disk', deliberate: true });

    const root = tempTree({ near: '', link: { link: tempTree({ far: '' }, '/dev/shm') } });
    expect((await scan(root, { followLinks: true })).paths).toEqual(['link/far', 'near']);
    expect((await scan(root, { followLinks: true, stayOnDisk: true })).paths).toEqual(['near']);
  });
});

describe('places that are skipped', () => {
  function lockedTree() {
    const root = tempTree({ 'a/locked/x': 'same', 'a/secret': 'same', 'a/open': 'same', 'hollow/locked/': '' });
    for (const path of ['a/locked', 'a/secret', 'hollow/locked']) chmodSync(join(root, path), 0);
    return root;
  }

  test.each([
    ['a rule on names', {}, ['a/open', 'a/secret'], []],
    ['a rule on content', { files: { rule: 'text', value: 'same' } }, ['a/open'], ['a/secret']],
    ['duplicates', { duplicates: true }, [], ['a/secret']],
    ['sizing', { folders: { rule: 'size', atLeast: 1 } }, ['a'], []],
    ['emptiness', { files: false, folders: { rule: 'is', what: 'empty' } }, [], []],
  ])('%s goes on past what is unreadable, and names it', async (_, sweep, listed, unreadFiles) => {
    const root = lockedTree();
    const { paths, skipped, end } = await asOrdinaryUser(() => scan(root, sweep));
    expect([paths, end]).toEqual([listed, FINISHED]);
    expect(placesOf(skipped)).toEqual(['a/locked', ...unreadFiles, 'hollow/locked'].map((path) => join(root, path)));
    for (const place of skipped) expect(place).toMatchObject({ reason: 'Permission denied', deliberate: false });
  });

  test('a link into a locked folder is not called broken', async () => {
    const root = tempTree({ link: { link: join(lockedTree(), 'a/locked/x') } });
    const { paths, skipped } = await asOrdinaryUser(() => scan(root, { files: { rule: 'is', what: 'brokenLink' } }));
    expect([paths, placesOf(skipped)]).toEqual([[], [join(root, 'link')]]);
  });

  test('a path past PATH_MAX is reported, and its folder is not called empty', async () => {
    const root = tempTree({ shallow: '' });
    const descend = 'for (let i = 0; i < 25; i++) fs.mkdirSync(name), process.chdir(name); fs.writeFileSync("a", "")';
    execFileSync(process.execPath, ['-e', `const name = "d".repeat(200); ${descend}`], { cwd: root });
    const { paths, skipped } = await scan(root, { folders: { rule: 'is', what: 'empty' } });
    expect(paths).toEqual(['shallow']);
    expect(skipped).toMatchObject([{ reason: expect.stringContaining('longer'), deliberate: false }]);
  });

  test.each([{ files: { rule: 'text', value: '\0' } }, { duplicates: true }] as const)(
    'a cloud placeholder is not read for %j',
    async (sweep) => {
      const root = tempTree({ a: '', b: '' });
      // A file that is one hole has a size but no blocks too.
      for (const name of ['a', 'b']) truncateSync(join(root, name), 100_000);
      const onMac = alteredPool(workerPath, `Object.defineProperty(process, 'platform', { value: 'darwin' });`);
      const [onRows, onSkipped] = [vi.fn(), vi.fn()];
      const terms = { sweep: { version: 1, ...sweep } as const, startFolders: [root], now: 0 };
      await new Scan(onMac, { terms, detail: 'stat', onRows, onSkipped }).ended;
      const place = { reason: expect.stringContaining('cloud'), deliberate: false };
      expect(onSkipped.mock.calls).toMatchObject([[place], [place]]);
      expect(onRows).not.toHaveBeenCalled();
    },
  );

  test('items that vanish during the scan are no error', async () => {
    const root = manyFiles(50, 200);
    const onRows = () => readdirSync(root).forEach((name) => rmSync(join(root, name), { recursive: true }));
    const { end, skipped } = await scan(root, { files: { rule: 'magic', hex: '??' } }, { onRows });
    expect([end, skipped]).toEqual([FINISHED, []]);
  });

  test.runIf(process.platform === 'linux')('from / the views of the running system are not entered', async () => {
    const views = ['/dev', '/proc', '/sys'];
    const { skipped, rows } = await scan('/', { enter: named('dev', 'proc', 'sys'), maxDepth: 2 });
    expect(placesOf(skipped.filter(({ deliberate }) => deliberate))).toEqual(expect.arrayContaining(views));
    expect(rows.filter(({ folder }) => folder !== '/')).toEqual([]);
  });

  test('trash folders are neither entered nor listed, unless one is the start', async () => {
    const trashes = ['.Trash-1000', 'home/.local/share/Trash'];
    const root = tempTree({ '.Trash-1000/files/a': '', 'home/.local/share/Trash/files/b': '', 'Trash/c': '' });
    const { paths, skipped } = await scan(root, { folders: named('.Trash-1000', 'files') });
    expect(paths).toEqual(['Trash/c']);
    expect(placesOf(skipped)).toEqual(trashes.map((path) => join(root, path)));
    expect((await scan(join(root, '.Trash-1000'))).paths).toEqual(['files/a']);
  });
});

describe('duplicates', () => {
  test.each([0, 4095, 4096, 1_500_000, 2_995_903, 2_995_904, 2_999_999])('byte %i tells files apart', async (at) => {
    const content = Buffer.alloc(3_000_000);
    const root = tempTree({ a: content, b: content, c: Buffer.from(content).fill(1, at, at + 1) });
    const { paths, progress } = await scan(root, { duplicates: true });
    expect(paths).toEqual(['a', 'b']);
    expect(progress.comparing).toMatchObject({ bytes: 9_000_000, totalBytes: 9_000_000 });
  });

  test('hard links count as one file', async () => {
    const root = tempTree({ a: 'twin', b: 'twin', c: 'only' });
    for (const name of ['a', 'c']) linkSync(join(root, name), join(root, `${name}-link`));
    expect((await scan(root, { duplicates: true })).paths).toEqual(['a', 'b']);
  });

  test('a file that is also reached through a link is not its own twin', async () => {
    const root = tempTree({ 'a/file': 'only', alias: { link: 'a' }, shortcut: { link: 'a/file' } });
    expect((await scan([root, join(root, 'alias')], { duplicates: true, followLinks: true })).paths).toEqual([]);
  });
});

test.runIf(existsSync('/usr/share'))('lists the same paths as find on a large real folder', async () => {
  const args = ['/usr/share', '(', '-type', 'd', '!', '-readable', '-prune', ')', '-o', '!', '-type', 'd', '-print0'];
  const found = execFileSync('find', args, { encoding: 'latin1', maxBuffer: 2 ** 30 });
  const { rows } = await scan('/usr/share', {}, { detail: 'path' });
  const listed = rows.map(({ folder, name }) => encodePath(join(folder, name)).toString('latin1'));
  expect(listed.sort()).toEqual(found.split('\0').slice(0, -1).sort());
});
