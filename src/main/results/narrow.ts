import { AGE_BANDS, bandOf, CATEGORIES, SIZE_BANDS, type View } from '../../shared/results';
import { textPattern } from '../filters/text-filter';
import { childPath } from '../disk/path-relations';
import type { ResultSet } from './result-set';

export type RowTest = (id: number) => boolean;

export { bandOf };

/** Matches the name, or a folder below the start folder. Text with a separator is tried on the whole path. */
function textTest({ table, tree }: ResultSet, text: string): RowTest {
  const pattern = textPattern(text);
  if (/[/\\]/.test(text)) return (id) => pattern.test(childPath(table.folder(id), table.name(id)));
  const known: boolean[] = [];
  const folderMatches = (folder: number): boolean => {
    const parent = tree.parentOf(folder);
    if (parent < 0) return false;
    return (known[folder] ??=
      folderMatches(parent) || pattern.test(table.folders[folder]!.slice(table.folders[parent]!.length)));
  };
  return (id) => folderMatches(table.columns.folder[id]!) || pattern.test(table.name(id));
}

/** Which rows a view shows. `now` is the moment from which ages count. */
export function narrowing(results: ResultSet, view: View, now: number): RowTest {
  const { table } = results;
  const { folder, category, age, size } = view;
  const tests: RowTest[] = [];
  if (folder) {
    const accepts = folder.direct ? (id: number) => id === folder.id : results.tree.within(folder.id);
    tests.push((id) => accepts(table.columns.folder[id]!));
  }
  if (category) tests.push((id) => CATEGORIES[results.category[id]!] === category);
  if (age !== null) tests.push((id) => bandOf(AGE_BANDS, now - table.columns.modified[id]!) === age);
  if (size !== null) tests.push((id) => bandOf(SIZE_BANDS, table.columns.size[id]!) === size);
  if (view.text.trim()) tests.push(textTest(results, view.text.trim()));
  return (id) => {
    if (results.absent[id]) return false;
    for (const test of tests) if (!test(id)) return false;
    return true;
  };
}
