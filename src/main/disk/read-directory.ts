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

/** Lists a directory through `node:fs`. Throws what the system reports. */
export function readDirectory<T>(path: string, make: (name: string, kind: ItemKind) => T): T[] {
  if (sep === '/') return readListing(path, make);
  return readListing(path, (name, kind) =>
    make(name, kind === 'link' ? kindOfReparsePoint(childPath(path, name)) : kind),
  );
}

function readListing<T>(path: string, make: (name: string, kind: ItemKind) => T): T[] {
  const listing = path.isWellFormed() ? typedListing(path) : null;
  // A string listing turns bytes that are not UTF-8 into U+FFFD, and such a name no longer opens.
  if (listing && !listing.some((item) => item.name.includes('\ufffd'))) {
    return listing.map((item) => make(item.name, kindOf(item)));
  }
  return exactListing(path).map(({ name, kind }) => make(name, kind));
}

/**
 * On a disk that does not record the kinds, Node asks for each item's stat, and fails the whole folder if one has
 * vanished or has a name that it cannot spell. Null then, and for any other failure, which the second try reports.
 */
function typedListing(path: string, encoding?: 'buffer'): Dirent[] | null {
  try {
    return readdirSync(fsPath(path), { withFileTypes: true, encoding } as { withFileTypes: true });
  } catch {
    return null;
  }
}

function exactListing(path: string): { name: string; kind: ItemKind }[] {
  const typed = typedListing(path, 'buffer') as Dirent<Buffer>[] | null;
  if (typed) return typed.map((item) => ({ name: decodePath(item.name), kind: kindOf(item) }));
  return readdirSync(fsPath(path), 'buffer').flatMap((bytes) => {
    const name = decodePath(bytes);
    const stat = lstatSync(fsPath(childPath(path, name)), { throwIfNoEntry: false });
    return stat ? { name, kind: kindOf(stat) } : [];
  });
}
