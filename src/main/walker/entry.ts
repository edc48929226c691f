import { lstatSync, statSync, type Stats } from 'node:fs';
import { basename } from 'node:path';
import type { ItemKind } from '../../shared/item';
import { FileContent } from '../disk/file-content';
import { asError, errorCode } from '../disk/fs-error';
import { childPath } from '../disk/path-relations';
import { fsPath } from '../disk/raw-path';
import { kindOf, readDirectory } from '../disk/read-directory';

export interface Identity {
  device: bigint;
  inode: bigint;
}

/**
 * One item met on a walk. Its name, kind and depth come from the directory listing; everything else is fetched when
 * first asked for, once. Nothing here throws: a fetch that fails gives null or no bytes, and sets `error`.
 */
export class Entry {
  /** The first failure to fetch something about this entry. */
  error: Error | null = null;

  private ownPath: string | null = null;
  private ownRelativePath: string | null = null;
  private ownStat: Stats | null | undefined = undefined;
  private ownContent: FileContent | null = null;
  private listing: Entry[] | null | undefined = undefined;

  private constructor(
    readonly parent: Entry | null,
    readonly name: string,
    readonly kind: ItemKind,
    readonly depth: number,
    /** True for a folder that is really a link to one. */
    readonly isFollowedLink: boolean,
  ) {}

  /** An entry with no parent: a start folder or, given its depth and path below one, a place to carry on from. */
  static at(path: string, kind: ItemKind, depth = 0, relativePath = ''): Entry {
    const entry = new Entry(null, basename(path), kind, depth, false);
    entry.ownPath = path;
    entry.ownRelativePath = relativePath;
    return entry;
  }

  /** Whatever is at a path now. Unlike the methods, this throws when there is nothing. */
  static find(path: string): Entry {
    const stat = lstatSync(fsPath(path));
    const entry = Entry.at(path, kindOf(stat));
    entry.ownStat = stat;
    return entry;
  }

  get path(): string {
    return (this.ownPath ??= childPath(this.parent?.path ?? '', this.name));
  }

  /** The path below the start folder, written with `/`. */
  get relativePath(): string {
    if (this.ownRelativePath === null) {
      const folder = this.parent?.relativePath;
      this.ownRelativePath = folder ? `${folder}/${this.name}` : this.name;
    }
    return this.ownRelativePath;
  }

  /** A link's stat is its own, unless it was followed. */
  stat(): Stats | null {
    if (this.ownStat === undefined) {
      try {
        this.ownStat = (this.isFollowedLink ? statSync : lstatSync)(fsPath(this.path));
      } catch (error) {
        this.ownStat = this.fail(error);
      }
    }
    return this.ownStat;
  }

  /** Exact even where inode numbers do not fit a double, as on NTFS and some network shares. */
  identity(): Identity | null {
    const stat = this.stat();
    if (!stat) return null;
    if (Number.isSafeInteger(stat.ino) && Number.isSafeInteger(stat.dev)) {
      return { device: BigInt(stat.dev), inode: BigInt(stat.ino) };
    }
    try {
      const { dev, ino } = (this.isFollowedLink ? statSync : lstatSync)(fsPath(this.path), { bigint: true });
      return { device: BigInt.asUintN(64, dev), inode: BigInt.asUintN(64, ino) };
    } catch (error) {
      return this.fail(error);
    }
  }

  /** Null for anything but a regular file: nothing else is ever opened. */
  content(): FileContent | null {
    return this.kind === 'file' ? (this.ownContent ??= new FileContent(this)) : null;
  }

  /** A folder's entries, kept until `release`. */
  children(): Entry[] | null {
    if (this.listing === undefined) {
      const depth = this.depth + 1;
      try {
        this.listing = readDirectory(this.path, (name, kind) => new Entry(this, name, kind, depth, false));
      } catch (error) {
        this.listing = this.fail(error);
      }
    }
    return this.listing;
  }

  /** What a link leads to; null when it leads nowhere. Other failures set `error`. */
  target(): Stats | null {
    try {
      return statSync(fsPath(this.path));
    } catch (error) {
      const code = errorCode(error);
      return code === 'ENOENT' || code === 'ELOOP' || code === 'ENOTDIR' ? null : this.fail(error);
    }
  }

  /** A link to a folder as that folder; any other entry as itself. */
  followed(): Entry {
    const target = this.kind === 'link' ? this.target() : null;
    if (!target?.isDirectory()) return this;
    const folder = new Entry(this.parent, this.name, 'folder', this.depth, true);
    folder.ownPath = this.path;
    folder.ownStat = target;
    return folder;
  }

  /** Closes the file and lets go of the listing. The entry stays usable. */
  release(): void {
    this.ownContent?.close();
    this.ownContent = null;
    this.listing = undefined;
  }

  private fail(error: unknown): null {
    this.error ??= asError(error);
    return null;
  }
}
