import { relative } from 'node:path';
import type { ActionItem } from '../actions/plan/action-item';
import { childPath } from '../disk/path-relations';
import type { Group, ResultSet } from './result-set';

/** The rows that are ticked at this moment, as the action engine needs them. Later ticks do not change the answer. */
export function tickedItems(results: ResultSet, realFolders: Map<string, string>): Iterable<ActionItem> {
  const { table, tree } = results;
  const ticked = results.ticked.slice(0, table.count);
  let place = { folderId: -1, startFolder: '', below: '' };

  function itemOf(id: number): ActionItem {
    const { folder, name, kind, device, inode, size, modified, fingerprint } = table.row(id);
    const folderId = table.columns.folder[id]!;
    if (folderId !== place.folderId) {
      const startFolder = table.folders[tree.trailTo(folderId)[0]!]!;
      place = { folderId, startFolder, below: relative(startFolder, folder) };
    }
    const path = childPath(realFolders.get(folder) ?? folder, name);
    const relativePath = place.below ? childPath(place.below, name) : name;
    return { id, path, relativePath, startFolder: place.startFolder, kind, device, inode, size, modified, fingerprint };
  }

  function keptCopy({ start, end }: Group): ActionItem | null {
    for (let id = start; id < end; id++) if (!ticked[id] && !results.absent[id]) return itemOf(id);
    return null;
  }

  function* items(): Generator<ActionItem> {
    let duplicate: ActionItem['duplicate'];
    for (let id = ticked.indexOf(1); id >= 0; id = ticked.indexOf(1, id + 1)) {
      const group = results.groupOf(id);
      const number = table.columns.group[id]!;
      if (group && duplicate?.group !== number) duplicate = { group: number, kept: keptCopy(group) };
      yield group ? { ...itemOf(id), duplicate } : itemOf(id);
    }
  }
  return items();
}
