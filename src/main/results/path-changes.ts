import { basename, dirname } from 'node:path';
import { Pacer } from '../threads/pacer';
import type { ResultSet } from './result-set';

/** What an action or its Undo did, as real paths. A folder stands for everything in it. */
export interface PathChanges {
  gone?: readonly string[];
  back?: readonly string[];
  /** New names in the same folder. */
  renamed?: readonly (readonly [from: string, to: string])[];
}

/** What stands at some paths: rows, and folders that hold rows. Each comes with the position of its path. */
export interface Found {
  rows: Map<number, number>;
  folders: Map<number, number>;
}

export async function findPaths(results: ResultSet, paths: readonly string[]): Promise<Found> {
  const { table, tree } = results;
  const found: Found = { rows: new Map(), folders: new Map() };
  if (paths.length === 0) return found;
  const pacer = new Pacer();
  const namesIn = new Map<string, Map<string, number>>();
  await pacer.ranges(paths.length, (from, to) => {
    for (let at = from; at < to; at++) {
      const folder = dirname(paths[at]!);
      namesIn.set(folder, (namesIn.get(folder) ?? new Map<string, number>()).set(basename(paths[at]!), at));
    }
  });
  const wanted: (Map<string, number> | undefined)[] = [];
  await pacer.ranges(tree.count, (from, to) => {
    for (let id = from; id < to; id++) {
      const real = results.realFolder(id);
      wanted.push(namesIn.get(real));
      const at = namesIn.get(dirname(real))?.get(basename(real));
      if (at !== undefined) found.folders.set(id, at);
    }
  });
  await pacer.ranges(table.count, (from, to) => {
    for (let id = from; id < to; id++) {
      const at = wanted[table.folderIds[id]!]?.get(table.name(id));
      if (at !== undefined) found.rows.set(id, at);
    }
  });
  return found;
}

const countPaths = ({ rows, folders }: Found): number => new Set([...rows.values(), ...folders.values()]).size;

/** Rows leave, return and take their new names. `missed` says that something appeared for which there is no row. */
export async function applyChanges(results: ResultSet, changes: PathChanges): Promise<{ missed: boolean }> {
  const { gone = [], back = [], renamed = [] } = changes;
  const oldPaths = renamed.map(([from]) => from);
  const toRename = await findPaths(results, oldPaths);
  for (const [id, at] of toRename.rows) {
    results.table.rename(id, basename(renamed[at]![1]));
    // Once extensions are fixed, Move to Trash takes the place of that button, and must not find them still ticked.
    results.ticked[id] = 0;
  }
  for (const [id, at] of toRename.folders) results.tree.rename(id, basename(renamed[at]![1]));

  const left = await findPaths(results, gone);
  const returned = await findPaths(results, back);
  results.setSwept(left.rows.keys(), left.folders.keys(), true);
  results.setSwept(returned.rows.keys(), returned.folders.keys(), false);
  results.recount();
  await results.hardLinks.refresh([...left.rows.keys(), ...returned.rows.keys()], (id) => !results.absent[id]);
  return { missed: countPaths(returned) < back.length || countPaths(toRename) < renamed.length };
}
