import { ITEM_KINDS } from '../../../shared/item';
import type { SortColumn } from '../../../shared/results';
import type { Pacer } from '../../threads/pacer';
import { TYPE_CODES } from '../../rows/rows';
import { allIds, sortIds } from '../../rows/sort-ids';
import type { ResultSet } from '../result-set';
import { sortByText } from './sort-text';

/** Lifts times back to the year 1690 above zero, as the radix sort needs. */
const TIME_OFFSET = 2 ** 43;

/** Sorting by folder also orders each folder's rows by name, unless that would keep a long list waiting. */
const NAMES_SORTED_UP_TO = 100_000;

/** Space on disk comes in units of 512 bytes. Files that take the same space go by how much of it they fill. */
const sizeKey = (diskSize: number, size: number): number =>
  diskSize * 8 + 4095 - Math.max(0, Math.min(4095, diskSize - size));

function ranksOf(order: Uint32Array): Uint32Array {
  const ranks = new Uint32Array(order.length);
  order.forEach((id, rank) => (ranks[id] = rank));
  return ranks;
}

async function ascending({ table, dates }: ResultSet, column: SortColumn, pacer: Pacer): Promise<Uint32Array> {
  const { count, folders } = table;
  const { size, diskSize, folder, type, kind } = table.columns;
  switch (column) {
    case 'name':
      return sortByText(count, (id) => table.name(id), pacer);
    case 'size':
      return sortIds(allIds(count), (id) => sizeKey(diskSize[id]!, size[id]!), pacer);
    case 'modified':
      return sortIds(allIds(count), (id) => Math.max(0, dates[id]! + TIME_OFFSET), pacer);
    case 'folder': {
      const ranks = ranksOf(await sortByText(folders.length, (id) => folders[id]!, pacer));
      const ids = count <= NAMES_SORTED_UP_TO ? await sortByText(count, (id) => table.name(id), pacer) : allIds(count);
      return sortIds(ids, (id) => ranks[folder[id]!]!, pacer);
    }
    case 'type': {
      // Known types come first, by name; then the rest, by kind.
      const ranks = ranksOf(await sortByText(TYPE_CODES.length, (code) => TYPE_CODES[code] ?? '~', pacer));
      const keyOf = (id: number): number =>
        TYPE_CODES[type[id]!] ? ranks[type[id]!]! : ranks.length + ITEM_KINDS.length - kind[id]!;
      return sortIds(allIds(count), keyOf, pacer);
    }
  }
}

/** The ids of the rows that the table has now. Duplicates stay together, where the first of each group belongs. */
export async function sortRows(
  results: ResultSet,
  { sort, descending }: { sort: SortColumn; descending: boolean },
  pacer: Pacer,
): Promise<Uint32Array> {
  const ids = await ascending(results, sort, pacer);
  if (descending) ids.reverse();
  const { group } = results.table.columns;
  if (!group[0]) return ids;
  // Twin folders are numbered by their gain, the largest first.
  if (sort === 'size' && results.sweep.duplicateFolders)
    return sortIds(ids, (id) => (descending ? group[id]! : 2 ** 32 - group[id]!), pacer);

  const firstPlaces = new Map<number, number>();
  await pacer.ranges(ids.length, (from, to) => {
    for (let at = from; at < to; at++) if (!firstPlaces.has(group[ids[at]!]!)) firstPlaces.set(group[ids[at]!]!, at);
  });
  return sortIds(ids, (id) => firstPlaces.get(group[id]!)!, pacer);
}
