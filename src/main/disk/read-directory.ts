import { lstatSync, readdirSync, type Dirent, type Stats } from 'node:fs';
import { sep } from 'node:path';
import type { ItemKind } from '../../shared/item';
import { childPath } from './path-relations';
import { decodePath, fsPath } from './raw-path';

export function kindOf(item: Pick<Stats | Dirent, 'isFile' | 'isDirectory' | 'isSymbolicLink'>): ItemKind {
  if (item.isFile()) return 'file';
  if (item.isDirectory()) return 'folder';
  return item.isSymbolicLink() ? 'link' : 'other';
}

/** A listing on Windows calls every reparse point a link, and so all that OneDrive syncs. Its stat knows better. */
function kindOfReparsePoint(path: string): ItemKind {
  try {
    return kindOf(lstatSync(fsPath(path)));
  } catch {
    return 'link';
  }
}

/** The one place where a directory is read. Throws what the system reports. */
export function readDirectory<T>(path: string, make: (name: string, kind: ItemKind) => T): T[] {
  if (sep === '/') return readListing(path, make);
  return readListing(path, (name, kind) =>
    make(name, kind === 'link' ? kindOfReparsePoint(childPath(path, name)) : kind),
  );
}

function readListing<T>(path: string, make: (name: string, kind: ItemKind) => T): T[] {
  const listing = path.isWellFormed() ? readdirSync(path, { withFileTypes: true }) : null;
  if (listing && !listing.some((item) => item.name.includes('\ufffd'))) {
    return listing.map((item) => make(item.name, kindOf(item)));
  }
  // A string listing turns bytes that are not UTF-8 into U+FFFD, and such a name no longer opens.
  const exact = readdirSync(fsPath(path), { withFileTypes: true, encoding: 'buffer' }) as unknown as Dirent<Buffer>[];
  return exact.map((item) => make(decodePath(item.name), kindOf(item)));
}
