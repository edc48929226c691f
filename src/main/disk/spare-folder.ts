import { createHash } from 'node:crypto';
import { mkdirSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { spaceOf } from './disk-space';
import { fsPath } from './raw-path';
import { statAt } from './stat-at';

/*
 * A private folder that stands in for one of the app's own while that one's disk is full. It lies in the temporary
 * folder or the session's runtime folder, which are often in memory, and so may not outlast a restart of the computer.
 */

/** What the user may still write to a folder's disk. Some virtual file systems report no size at all. */
export function freeBytesAt(folder: string): number {
  const { total, free } = spaceOf(folder);
  return total > 0 ? free : Infinity;
}

function candidatesFor(folder: string): string[] {
  const name = `file-sweeper-spare-${createHash('sha256').update(folder).digest('hex').slice(0, 16)}`;
  return [tmpdir(), process.env.XDG_RUNTIME_DIR].flatMap((base) => (base ? join(base, name) : []));
}

/** Anyone can make a folder there, and a journal in it says what may be moved or erased. */
function isOurs(spare: string): boolean {
  try {
    const stat = statAt(spare);
    const user = process.geteuid?.();
    return Boolean(stat?.isDirectory() && (user === undefined || (stat.uid === user && !(stat.mode & 0o077))));
  } catch {
    return false;
  }
}

/** Those that exist. */
export const spareFoldersOf = (folder: string): string[] => candidatesFor(folder).filter(isOurs);

/** One that has room for so many bytes, if there can be any. */
export function makeSpareFolder(folder: string, bytes: number): string | undefined {
  return candidatesFor(folder).find((spare) => {
    try {
      if (freeBytesAt(dirname(spare)) < bytes) return false;
      mkdirSync(fsPath(spare), { recursive: true, mode: 0o700 });
      return isOurs(spare);
    } catch {
      return false;
    }
  });
}
