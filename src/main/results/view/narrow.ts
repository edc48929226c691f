import { AGE_BANDS, bandOf, CATEGORIES, SIZE_BANDS, type View } from '../../../shared/results';
import type { ResultSet } from '../result-set';
import { quickFilter } from './quick-filter';

export type RowTest = (id: number) => boolean;

export const isNarrowed = ({ folder, category, age, size, text }: View): boolean =>
  Boolean(folder ?? category ?? text.trim()) || age !== null || size !== null;

/** Which rows a view shows. `now` is the moment from which ages count. */
export function narrowing(results: ResultSet, view: View, now: number): RowTest {
  const { table } = results;
  const { folder, category, age, size } = view;
  const tests: RowTest[] = [];
  if (folder) {
    const accepts = folder.direct ? (id: number) => id === folder.id : results.tree.within(folder.id);
    tests.push((id) => accepts(table.folderIds[id]!));
  }
  if (category) tests.push((id) => CATEGORIES[results.categoryOf(id)] === category);
  if (age !== null) tests.push((id) => bandOf(AGE_BANDS, now - results.dateOf(id)) === age);
  if (size !== null) tests.push((id) => bandOf(SIZE_BANDS, table.diskSize(id)) === size);
  if (view.text.trim()) tests.push(quickFilter(results, view.text));
  if (tests.length === 0) return (id) => results.absent[id] === 0;
  return (id) => {
    if (results.absent[id]) return false;
    for (const test of tests) if (!test(id)) return false;
    return true;
  };
}
