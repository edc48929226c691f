import { dirname } from 'node:path';

export interface FolderGroup {
  id: number;
  path: string;
  groups: FolderGroup[];
  /** The positions of the items that lie directly in it. */
  items: number[];
}

/** The folders above some paths, as trees. */
export function groupByFolder(paths: (string | undefined)[]): { roots: FolderGroup[]; byId: FolderGroup[] } {
  const byPath = new Map<string, FolderGroup>();
  const roots: FolderGroup[] = [];

  function groupAt(path: string): FolderGroup {
    let group = byPath.get(path);
    if (!group) {
      byPath.set(path, (group = { id: byPath.size, path, groups: [], items: [] }));
      (dirname(path) === path ? roots : groupAt(dirname(path)).groups).push(group);
    }
    return group;
  }

  paths.forEach((path, at) => path && groupAt(dirname(path)).items.push(at));
  return { roots, byId: [...byPath.values()] };
}
