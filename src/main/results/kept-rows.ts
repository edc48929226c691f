import { childPath } from '../disk/path-relations';
import type { KeptPaths, KeptState } from '../places/kept-paths';
import { TOP } from './folder-tree';
import type { ResultSet } from './result-set';

/** The keep list, asked about rows. A row's own path is looked at only in the few folders that hold something kept. */
export class KeptRows {
  private readonly folderStates: (KeptState | null)[] = [];

  constructor(
    private readonly results: ResultSet,
    private readonly paths: KeptPaths,
  ) {}

  stateOf(id: number): KeptState | null {
    const { table } = this.results;
    const folderId = table.folderIds[id]!;
    const state = this.folderState(folderId);
    if (state !== 'holds-kept') return state;
    return this.paths.stateOf(childPath(this.results.realFolder(folderId), table.name(id)));
  }

  private folderState(id: number): KeptState | null {
    let state = this.folderStates[id];
    if (state === undefined) {
      const { tree, realFolders } = this.results;
      const parent = tree.parentOf(id);
      // Behind a link, a folder's real parent is not its parent in the tree.
      state = parent === TOP || realFolders.size > 0 ? 'holds-kept' : this.folderState(parent);
      if (state === 'holds-kept') state = this.paths.stateOf(this.results.realFolder(id));
      this.folderStates[id] = state;
    }
    return state;
  }
}
