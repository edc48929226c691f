import { basename, dirname, join } from 'node:path';
import { extensionOf, groupOfName } from '../../../shared/content-types';
import { childPath } from '../../disk/path-relations';
import { Sidecars } from '../../places/sidecars';
import { Entry } from '../../walker/entry';
import type { ActionItem } from './action-item';

const DEVELOPED = ['jpg', 'jpeg', 'png', 'heic', 'heif', 'webp'];

/** `a.xmp` holds the edits of `a.nef` rather than of `a.jpg`, and `a.aae` those of `a.heic` rather than of `a.mov`. */
const claimOf = (name: string): number =>
  groupOfName(name) === 'video' ? 0 : DEVELOPED.includes(extensionOf(name)) ? 1 : 2;

interface Folder {
  sidecars: Sidecars;
  /** For each sidecar's name, that of the one file that it travels with. */
  leads: Map<string, string>;
}

/** Reads from the disk, once for each folder, which sidecars belong to which photos and videos. */
export class SidecarFinder {
  private readonly folders = new Map<string, Folder>();

  /** The paths of those that travel with a file. `isSharing` says that it has others, which go with a namesake. */
  of(path: string): { own: string[]; isSharing: boolean } {
    const { sidecars, leads } = this.read(dirname(path));
    const all = sidecars.of(basename(path));
    const own = all.filter((name) => leads.get(name) === basename(path));
    return { own: own.map((name) => childPath(dirname(path), name)), isSharing: own.length < all.length };
  }

  isSidecar(path: string): boolean {
    return this.read(dirname(path)).leads.has(basename(path));
  }

  private read(path: string): Folder {
    let folder = this.folders.get(path);
    if (folder) return folder;
    const entries = Entry.at(path, 'folder').children() ?? [];
    const names = entries.flatMap(({ name, kind }) => (kind === 'file' ? name : [])).sort();
    folder = { sidecars: new Sidecars(names), leads: new Map() };
    for (const name of names) {
      for (const sidecar of folder.sidecars.of(name)) {
        const rival = folder.leads.get(sidecar);
        if (!rival || claimOf(name) > claimOf(rival)) folder.leads.set(sidecar, name);
      }
    }
    this.folders.set(path, folder);
    return folder;
  }
}

/** A sidecar that was not ticked, as it is now. Null if it has just gone. */
export function sidecarItem(path: string, lead: ActionItem): ActionItem | null {
  const entry = Entry.at(path, 'file');
  const [stat, identity] = [entry.stat(), entry.identity()];
  if (!stat || !identity) return null;
  const { id, startFolder } = lead;
  const relativePath = join(dirname(lead.relativePath), entry.name);
  return {
    id,
    path,
    relativePath,
    startFolder,
    kind: 'file',
    ...identity,
    size: stat.size,
    modified: stat.mtimeMs,
    fingerprint: 0,
  };
}
