import { CATEGORIES, type ResultRow } from '../../../shared/results';
import { flagOf } from '../../places/flags';
import { childPath } from '../../disk/path-relations';
import type { Group, ResultSet } from '../result-set';

/** The rows at some positions of the list, as the window draws them. */
export function shownRows(
  results: ResultSet,
  shown: Uint32Array,
  { from, count }: { from: number; count: number },
  { scanId, home }: { scanId: number; home: string },
): ResultRow[] {
  const allTicked = new Map<Group, boolean>();
  const isAllTicked = (group: Group): boolean => {
    if (!allTicked.has(group)) {
      const ticked = results.ticked.subarray(group.start, group.end).reduce((total, tick) => total + tick, 0);
      allTicked.set(group, ticked === group.copies);
    }
    return allTicked.get(group)!;
  };

  return Array.from(shown.subarray(from, from + count), (id, offset) => {
    const { name, folder, kind, type, size, modified, group: number } = results.table.row(id);
    const group = results.groupOf(id);
    const isFirst = results.table.columns.group[shown[from + offset - 1] ?? -1] !== number;
    return {
      scanId,
      id,
      name,
      folder,
      kind,
      type,
      size,
      modified,
      category: CATEGORIES[results.category[id]!]!,
      ticked: results.ticked[id] === 1,
      lock: results.lockOf(id),
      flag: flagOf(childPath(results.realFolder(results.table.columns.folder[id]!), name), home),
      group: group ? { id: number, copies: group.copies, isFirst, allTicked: isAllTicked(group) } : null,
    };
  });
}
