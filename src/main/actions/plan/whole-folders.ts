import { dirname, relative } from 'node:path';
import { isInside } from '../../disk/path-relations';
import { measureFolder } from '../../measure/measure-folder';
import { Entry } from '../../walker/entry';
import type { Checkpoint } from '../control';
import type { ActionItem } from './action-item';

/** A folder that can go as one item, in place of the ticked items `inside` it. */
export interface WholeFolder {
  folder: ActionItem;
  inside: ActionItem[];
}

/** Compares folders on the disk with the items that were ticked in the tree. */
class Comparison {
  private readonly items = new Map<string, ActionItem>();
  /** For each folder from a `wholeFolder` down to an item, how many items lie below it. */
  private readonly counts = new Map<string, number>();
  readonly tops = new Set<string>();

  constructor(
    items: ActionItem[],
    private readonly checkpoint: Checkpoint,
  ) {
    for (const item of items) {
      const { path, wholeFolder: top } = item;
      // A copy goes only after a check of the copy that stays, which its folder would not get.
      if (top === undefined || item.duplicate || !isInside(path, top)) continue;
      this.items.set(path, item);
      this.tops.add(top);
      for (let folder = path; folder.length > top.length;) {
        folder = dirname(folder);
        this.counts.set(folder, (this.counts.get(folder) ?? 0) + 1);
      }
    }
  }

  /** The ticked items below a folder, if they are all there, unchanged, and it holds nothing else but folders. */
  exactContent(folder: Entry): ActionItem[] | null {
    const found: ActionItem[] = [];
    return this.holdsOnlyTicked(folder, found) && found.length === this.counts.get(folder.path) ? found : null;
  }

  subfoldersWithItems(folder: Entry): Entry[] {
    return (folder.children() ?? []).filter(({ kind, path }) => kind === 'folder' && this.counts.has(path));
  }

  private holdsOnlyTicked(folder: Entry, found: ActionItem[]): boolean {
    const children = folder.children();
    folder.release();
    return Boolean(
      children?.every((entry) => {
        this.checkpoint();
        const item = this.items.get(entry.path);
        if (item) found.push(item);
        return item ? this.isUnchanged(entry, item) : entry.kind === 'folder' && this.holdsOnlyTicked(entry, found);
      }),
    );
  }

  private isUnchanged(entry: Entry, item: ActionItem): boolean {
    const identity = entry.identity();
    const stat = entry.stat();
    if (entry.kind !== item.kind || identity?.device !== item.device || identity.inode !== item.inode) return false;
    if (stat?.mtimeMs !== item.modified) return false;
    if (item.kind !== 'folder') return stat.size === item.size;
    return measureFolder(entry, this.checkpoint).fingerprint === item.fingerprint;
  }
}

/** The topmost folders where the disk holds exactly what was ticked in the tree, and that `mayTake` allows. */
export function wholeFolders(
  items: ActionItem[],
  mayTake: (path: string) => boolean,
  checkpoint: Checkpoint,
): WholeFolder[] {
  const comparison = new Comparison(items, checkpoint);

  function asOneItem(path: string): WholeFolder | null {
    const entry = Entry.at(path, 'folder');
    const [first] = (mayTake(path) && comparison.exactContent(entry)) || [];
    const [stat, identity] = [entry.stat(), entry.identity()];
    if (!first || path === first.startFolder || !stat?.isDirectory() || !identity) return null;
    const { bytes: size, fingerprint } = measureFolder(entry, checkpoint);
    // The fingerprint guards the folder from now on, so it must not have taken in something that has just arrived.
    const inside = comparison.exactContent(Entry.at(path, 'folder'));
    const { id, startFolder } = first;
    const place = { path, startFolder, relativePath: relative(startFolder, path) };
    const facts = { ...identity, size, modified: stat.mtimeMs, fingerprint };
    return inside && { folder: { id, kind: 'folder', ...place, ...facts }, inside };
  }

  function search(path: string): WholeFolder[] {
    const whole = asOneItem(path);
    if (whole) return [whole];
    return comparison.subfoldersWithItems(Entry.at(path, 'folder')).flatMap((subfolder) => search(subfolder.path));
  }

  return [...comparison.tops].flatMap(search);
}
