import { chmodSync, lchownSync, rmdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { fsPath } from '../../disk/raw-path';
import { statAt } from '../../disk/stat-at';
import type { Journal } from '../journal/journal';
import type { EmptiedFolder } from '../journal/journal-records';
import { ifSupported, setTimes } from '../transfer/attributes';
import { requireNoLinks } from '../transfer/disk';

/** Must be called before the items leave, which changes the times. */
export function describeFolders(paths: string[]): EmptiedFolder[] {
  return paths.flatMap((path) => {
    const stat = statAt(path);
    if (!stat?.isDirectory()) return [];
    const { mode, uid, gid, atimeMs, mtimeMs } = stat;
    return { path, mode: mode & 0o7777, uid, gid, atimeMs, mtimeMs };
  });
}

/** Removes those of the folders that items have left and that hold nothing else, and returns their paths. */
export function removeEmptied(journal: Journal, candidates: EmptiedFolder[]): string[] {
  const left = new Set<string>();
  for (const { from } of journal.ledger.done.values()) {
    for (let folder = dirname(from); !left.has(folder); folder = dirname(folder)) left.add(folder);
  }
  const folders = candidates.filter(({ path }) => left.has(path)).sort((a, b) => b.path.length - a.path.length);
  if (folders.length === 0) return [];
  journal.append([{ type: 'emptied', folders }]);
  return folders.flatMap(({ path }) => {
    try {
      requireNoLinks(path);
      rmdirSync(fsPath(path));
      return path;
    } catch {
      // It holds something after all.
      return [];
    }
  });
}

/** Gives a folder that Undo made again its owner, mode and times, as far as the disk and the user's rights allow. */
export function restoreAttributes(folder: EmptiedFolder): void {
  const { path, mode, uid, gid } = folder;
  if (!statAt(path)?.isDirectory()) return;
  ifSupported(() => lchownSync(fsPath(path), uid, gid));
  ifSupported(() => chmodSync(fsPath(path), mode));
  setTimes(path, folder);
}
