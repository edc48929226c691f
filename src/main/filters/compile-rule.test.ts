import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { asOrdinaryUser, tempTree } from '../../testing/fixtures';
import { scanning } from '../../testing/scanning';
import { DirectoryWalker } from '../walker/directory-walker';
import { answerRule, compileRule } from './compile-rule';
import { Entry } from '../walker/entry';

const { scan } = await scanning();

const context = { now: Date.now(), checkpoint() {}, reportUnreadable() {} };
const group =
  (rule) =>
  (...of) => ({ rule, of });
const [all, any, none] = ['all', 'any', 'none'].map(group);
const magic = (keys) => ({ rule: 'magic', ...keys });
const extension = (...values) => ({ rule: 'extension', values });

class Finder extends DirectoryWalker<string> {
  protected override handleFile(file, _depth, names) {
    names.push(file.name);
  }
}

const find = (root, rule) => new Finder({ fileFilter: compileRule(rule, 'files', context) }).walk(root).sort();

describe('the magic-number filter', () => {
  const TREE = {
    'A.class': Buffer.from('cafebabe0034', 'hex'),
    'B.dat': Buffer.from('cafebabe', 'hex'),
    'short.class': Buffer.from('cafeba', 'hex'),
    'link.class': { link: 'A.class' },
    'a.tar': `${'\0'.repeat(257)}ustar`,
    accent: 'été',
    border: `${' '.repeat(510)}mark`,
    empty: '',
  };

  test.each([
    [{ hex: 'CAFEBABE' }, ['A.class', 'B.dat']],
    [{ hex: 'CA ?? BA' }, ['A.class', 'B.dat', 'short.class']],
    [{ hex: 'CA FE BA BE ??' }, ['A.class']],
    [{ hex: 'BABE', offset: 2 }, ['A.class', 'B.dat']],
    [{ text: 'ustar', offset: '0x101' }, ['a.tar']],
    [{ text: 'ustar', offset: 256 }, []],
    [{ text: 'USTAR', offset: 257 }, []],
    [{ text: 'té', offset: 2 }, ['accent']],
    [{ text: 'mark', offset: 510 }, ['border']],
    [{ hex: '00', offset: 262 }, []],
    [{ hex: '??', offset: Number.MAX_SAFE_INTEGER }, []],
  ])('%j finds %j', (keys, names) => {
    expect(find(tempTree(TREE), magic(keys))).toEqual(names);
  });

  test('composes with other filters', () => {
    const root = tempTree(TREE);
    const isClass = magic({ hex: 'CAFEBABE' });
    expect(find(root, all(isClass, extension('class')))).toEqual(['A.class']);
    expect(find(root, all(none(isClass), extension('class')))).toEqual(['link.class', 'short.class']);
    expect(find(root, any(isClass, magic({ text: 'ustar', offset: 257 })))).toEqual(['A.class', 'B.dat', 'a.tar']);
  });
});

// A folder without its search bit can be listed, but each stat or open inside it fails, and the scan reports that.
describe('a scan touches', () => {
  const big = { rule: 'size', atLeast: 1 };

  test.each([
    ['only the matches of a name rule', extension('jpg'), 'stat', ['a.jpg']],
    ['nothing when only paths are wanted', extension('jpg'), 'path', []],
    [
      'only what the name leaves open, in any order of rules',
      all(magic({ text: 'x' }), big, extension('jpg')),
      'path',
      ['a.jpg'],
    ],
    ['nothing that the name has accepted', any(big, extension('jpg')), 'path', ['b.txt', 'c.txt']],
    ['every file for a size rule', big, 'path', ['a.jpg', 'b.txt', 'c.txt']],
  ])('%s', async (_, files, detail, touched) => {
    const folder = join(tempTree({ 'in/a.jpg': 'x', 'in/b.txt': 'x', 'in/c.txt': 'x' }), 'in');
    chmodSync(folder, 0o444);
    const { skipped } = await asOrdinaryUser(() => scan(folder, { files }, { detail }));
    expect(skipped.map(({ path }) => path).sort()).toEqual(touched.map((name) => join(folder, name)));
  });
});

test('every part of a rule is answered, in the order written, even where one decides', () => {
  const rule = all({ rule: 'size', atLeast: 1 }, extension('png'), none(false));
  const { holds, of } = answerRule(rule, Entry.find(join(tempTree({ 'a.txt': 'x' }), 'a.txt')), context);
  expect([holds, of.map((part) => part.holds)]).toEqual([false, [true, false, true]]);
  expect(of.map((part) => part.rule)).toEqual(rule.of);
});
