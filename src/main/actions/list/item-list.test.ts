import { expect, test } from 'vitest';
import { WHOLE_LIST } from '../../../shared/item-list';
import { ItemList } from './item-list';

const listOf = (items) =>
  new ItemList(
    Object.entries(items).map(([path, more]) => ({ path, isFolder: false, bytes: 1, isChosen: true, ...more })),
  );
const linesOf = (list, query = {}) => list.page({ ...WHOLE_LIST, ...query }, 0, 500).lines;
const outline = (list, query) => linesOf(list, query).map(({ depth, name }) => ' '.repeat(depth) + name);
const chosen = (list) => list.chosen().map(({ path }) => path);
function toggle(list, name, query = {}) {
  const { kind, id } = linesOf(list, query).find((line) => line.name === name);
  list.toggle({ ...WHOLE_LIST, ...query }, { kind, id });
}

test('groups by folder, largest first, and merges folders that hold only another', () => {
  const list = listOf({ '/h/a': {}, '/h/b': { bytes: 2 }, '/h/x/y/c': {}, '/h/z/d': { bytes: 5 }, '/h/z/e/f': {} });
  expect(outline(list)).toEqual(['/h', ' z', '  e', '   f', '  d', ' x/y', '  c', ' b', ' a']);
  expect(linesOf(list).slice(0, 2)).toMatchObject([
    { count: 5, bytes: 10 },
    { count: 2, bytes: 6 },
  ]);
});

test('a long list starts folded, opens a folder at a time, and is paged', () => {
  const list = listOf(Object.fromEntries(Array.from({ length: 300 }, (_, at) => [`/h/${at % 2}/${at}`, {}])));
  expect(outline(list)).toEqual(['/h', ' 0', ' 1']);
  const page = list.page({ ...WHOLE_LIST, toggled: [linesOf(list)[2].id] }, 151, 10);
  expect(page.lineCount).toBe(153);
  expect(page.lines.map(({ name }) => name)).toEqual(['297', '299']);
});

test('searches words in any order, without case or accents, and filters by remark', () => {
  const list = listOf({
    '/h/Jobs/Résumé.pdf': {},
    '/h/Jobs/b.txt': { remarks: ['Odd'] },
    '/h/c.pdf': { target: '/to/new' },
  });
  expect(outline(list, { search: 'resume jobs' })).toEqual(['/h/Jobs', ' Résumé.pdf']);
  expect(list.page({ ...WHOLE_LIST, search: '*.PDF' }, 0, 0).totals.count).toBe(2);
  expect(outline(list, { search: 'new' })).toEqual(['/h', ' c.pdf']);
  expect(outline(list, { remark: 'Odd' })).toEqual(['/h/Jobs', ' b.txt']);
  expect(outline(list, { search: 'nothing' })).toEqual([]);
});

test('taking out a folder takes out what the search shows of it', () => {
  const list = listOf({ '/h/a/1.jpg': {}, '/h/a/deep/2.jpg': {}, '/h/a/3.txt': {}, '/h/4.jpg': {} });
  toggle(list, 'a', { search: 'jpg' });
  expect(chosen(list)).toEqual(['/h/a/3.txt', '/h/4.jpg']);
  expect(linesOf(list)[1]).toMatchObject({ name: 'a', count: 3, chosen: 1, chosenBytes: 1 });
  toggle(list, 'a');
  expect(chosen(list)).toHaveLength(4);
});

test('a folder never chooses a locked item, nor a flagged one along with others', () => {
  const out = { isChosen: false };
  const list = listOf({
    '/h/plain': out,
    '/h/locked': { ...out, isLocked: true },
    '/h/git/x': { ...out, isFlagged: true },
  });
  toggle(list, '/h');
  toggle(list, 'locked');
  expect(chosen(list)).toEqual(['/h/plain']);
  toggle(list, 'git');
  expect(chosen(list)).toEqual(['/h/plain', '/h/git/x']);
  toggle(list, '/h');
  expect(chosen(list)).toEqual([]);
});

test('groups by where the items go', () => {
  const list = listOf({ '/h/a': { target: '/to/2020/a' }, '/h/b': { target: '/to/2019/b (2)' }, '/h/stays': {} });
  expect(outline(list, { by: 'target' })).toEqual(['/to', ' 2019', '  b (2)', ' 2020', '  a']);
  expect(linesOf(list, { by: 'target' })[2].other).toBe('/h/b');
  toggle(list, '2020', { by: 'target' });
  expect(chosen(list)).toEqual(['/h/b', '/h/stays']);
});
