import type { ActionItem } from '../../actions/plan/action-item';
import { foldersAbove } from '../../disk/folders-above';
import { childPath, isInside } from '../../disk/path-relations';
import type { ScanTerms } from '../../scan/protocol';
import type { Group, ResultSet } from '../result-set';
import { listsTwinFolders, presentIn, realPathAt } from './keep-one';

type Duplicate = ActionItem['duplicate'];

/** Ranks an unticked twin folder: 0 if it stays whole, 1 if a part of it is ticked, 2 if it goes with one around it. */
function nestingOf(results: ResultSet, chosen: Uint8Array): (id: number) => number {
  const going = new Set<string>();
  for (let id = chosen.indexOf(1); id >= 0; id = chosen.indexOf(1, id + 1)) going.add(realPathAt(results, id));
  const aroundGoing = new Set([...going].flatMap(foldersAbove));
  return (id) => {
    const path = realPathAt(results, id);
    return foldersAbove(path).some((folder) => going.has(folder)) ? 2 : Number(aroundGoing.has(path));
  };
}

/** Gives for each chosen row the copy that stays in its place, if it was listed for having one. */
export function stayingCopies(
  results: ResultSet,
  { sweep, references = [] }: Pick<ScanTerms, 'sweep' | 'references'>,
  chosen: Uint8Array,
  itemOf: (id: number) => ActionItem,
): (id: number) => Duplicate {
  const { table } = results;
  const rankOf = listsTwinFolders(results) ? nestingOf(results, chosen) : () => 0;
  const ofGroups = new Map<Group, Duplicate>();

  function inGroup(group: Group): Duplicate {
    const [staying] = presentIn(results, group)
      .filter((id) => !chosen[id])
      .sort((a, b) => rankOf(a) - rankOf(b));
    return { group: table.rare('group', group.start), kept: staying === undefined ? null : itemOf(staying) };
  }

  function inReference(id: number): Duplicate {
    const { counterpart } = table.row(id);
    if (!counterpart) return { group: 0, kept: null };
    const { folder, name, kind, device, inode, size, modified } = counterpart;
    const path = childPath(folder, name);
    const reference = references.find((top) => isInside(path, top)) ?? folder;
    const copy = { group: 0, reference, kept: { ...itemOf(id), path, kind, device, inode, size, modified } };
    return copy;
  }

  return (id) => {
    if (sweep.elsewhere) return inReference(id);
    const group = results.groupOf(id);
    if (group && !ofGroups.has(group)) ofGroups.set(group, inGroup(group));
    return group && ofGroups.get(group);
  };
}
