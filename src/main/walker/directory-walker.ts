/* eslint-disable @typescript-eslint/no-unused-vars -- the default hooks name their parameters for subclasses */
import { CancelException } from './cancel-exception';
import { Entry } from './entry';
import { readerChoice } from '../disk/readers/choose-reader';
import type { Listing } from '../disk/readers/reader';
import { realPathOf } from '../disk/real-path';

export type Filter = (entry: Entry) => boolean;

/** One filter for files and folders alike, or one for each, where a missing one accepts all. */
type Filters =
  | { filter?: Filter; directoryFilter?: never; fileFilter?: never }
  | { filter?: never; directoryFilter?: Filter; fileFilter?: Filter };

export type WalkerOptions = Filters & {
  /** The start is depth 0. Negative, the default, means no limit. */
  depthLimit?: number;
  /** Treat a link to a folder as that folder. Each real folder is still read once. */
  followLinks?: boolean;
};

/** What `handleRestricted` gets for a folder that the walk has already read under another path. */
export class AlreadyVisitedError extends Error {
  constructor() {
    super('It leads to a folder that was already scanned');
  }
}

/**
 * A synchronous depth-first walk with overridable hooks, in the order of Apache Commons IO's class of this name.
 * `T` is whatever a subclass collects in `results`.
 */
export class DirectoryWalker<T> {
  private readonly directoryFilter: Filter | undefined;
  private readonly fileFilter: Filter | undefined;
  private readonly depthLimit: number;
  private readonly visited: Set<string> | null;
  private choosesEntries: boolean | undefined;

  constructor({ filter, directoryFilter, fileFilter, depthLimit = -1, followLinks = false }: WalkerOptions = {}) {
    this.directoryFilter = filter ?? directoryFilter;
    this.fileFilter = filter ?? fileFilter;
    this.depthLimit = depthLimit < 0 ? Infinity : depthLimit;
    this.visited = followLinks ? new Set() : null;
  }

  /**
   * The start is never filtered. A path begins a new walk; an `Entry` carries one on from that folder, at its depth and
   * with the memory of the folders that were read so far.
   */
  walk(start: string | Entry, results: T[] = []): T[] {
    if (typeof start === 'string') this.visited?.clear();
    const directory = typeof start === 'string' ? Entry.at(start, 'folder') : start;
    try {
      this.walkOn(directory, results);
    } finally {
      readerChoice().reader.rest();
    }
    return results;
  }

  /** For a subclass that walks many neighbouring folders in a row: as `walk`, but the folders above stay open. */
  protected walkOn(directory: Entry, results: T[]): void {
    try {
      this.handleStart(directory, results);
      this.walkDirectory(directory, results);
      this.handleEnd(results);
    } catch (error) {
      if (!(error instanceof CancelException)) throw error;
      this.handleCancelled(directory, results, error);
    }
  }

  /** Used where no filter chooses among a folder's entries. A subclass may deal with some itself, and walk the rest. */
  protected walkListing(directory: Entry, listing: Listing, results: T[]): void {
    for (let at = 0; at < listing.count; at++) this.walkEntry(directory.childAt(listing, at), results);
  }

  protected walkEntry(entry: Entry, results: T[]): void {
    if (entry.kind === 'folder') return this.walkDirectory(entry, results);
    this.checkIfCancelled(entry, entry.depth, results);
    try {
      this.handleFile(entry, entry.depth, results);
    } finally {
      entry.release();
    }
    this.checkIfCancelled(entry, entry.depth, results);
  }

  /** Called around every entry. A hook that runs long should call it too. */
  protected checkIfCancelled(entry: Entry, depth: number, results: T[]): void {
    if (this.handleIsCancelled(entry, depth, results)) throw new CancelException(entry, depth);
  }

  protected handleStart(start: Entry, results: T[]): void {}

  /** Return false to skip the folder and all that is in it. */
  protected handleDirectory(directory: Entry, depth: number, results: T[]): boolean {
    return true;
  }

  protected handleDirectoryStart(directory: Entry, depth: number, results: T[]): void {}

  /** Reorder or drop the entries that passed the filters. */
  protected filterDirectoryContents(directory: Entry, depth: number, entries: Entry[]): Entry[] {
    return entries;
  }

  /** Every non-folder arrives here: regular files, links (broken ones too) and special files. */
  protected handleFile(file: Entry, depth: number, results: T[]): void {}

  /** The folder could not be read. `depth` is the one that its entries would have had. */
  protected handleRestricted(directory: Entry, depth: number, results: T[], error: Error): void {}

  protected handleDirectoryEnd(directory: Entry, depth: number, results: T[]): void {}

  protected handleEnd(results: T[]): void {}

  /** Return true to cancel, usually by reading a flag that another thread sets. */
  protected handleIsCancelled(entry: Entry, depth: number, results: T[]): boolean {
    return false;
  }

  /** The last callback of a cancelled walk. */
  protected handleCancelled(start: Entry, results: T[], cancel: CancelException): void {
    throw cancel;
  }

  private walkDirectory(directory: Entry, results: T[]): void {
    const { depth } = directory;
    this.checkIfCancelled(directory, depth, results);
    if (this.handleDirectory(directory, depth, results)) {
      this.handleDirectoryStart(directory, depth, results);
      if (depth < this.depthLimit) {
        this.checkIfCancelled(directory, depth, results);
        this.walkContents(directory, results);
      }
      this.handleDirectoryEnd(directory, depth, results);
      directory.release();
    }
    this.checkIfCancelled(directory, depth, results);
  }

  private walkContents(directory: Entry, results: T[]): void {
    const depth = directory.depth + 1;
    const listing = this.isFirstVisit(directory) ? directory.listing() : null;
    if (!listing) return this.handleRestricted(directory, depth, results, directory.error ?? new AlreadyVisitedError());

    if (!(this.choosesEntries ??= this.hasChoice())) return this.walkListing(directory, listing, results);
    const accepted = this.accepted(directory.children()!, results);
    for (const entry of this.filterDirectoryContents(directory, directory.depth, accepted))
      this.walkEntry(entry, results);
  }

  /** Otherwise nothing needs all of a folder's entries at once. */
  private hasChoice(): boolean {
    if (this.visited || this.directoryFilter || this.fileFilter) return true;
    return this.filterDirectoryContents !== DirectoryWalker.prototype.filterDirectoryContents;
  }

  private accepted(listing: Entry[], results: T[]): Entry[] {
    const entries = this.visited ? listing.map((entry) => entry.followed()) : listing;
    if (!this.directoryFilter && !this.fileFilter) return entries;
    return entries.filter((entry) => {
      this.checkIfCancelled(entry, entry.depth, results);
      try {
        return (entry.kind === 'folder' ? this.directoryFilter : this.fileFilter)?.(entry) ?? true;
      } finally {
        entry.release();
      }
    });
  }

  /** Loops are found by identity, not by path. */
  private isFirstVisit(directory: Entry): boolean {
    if (!this.visited) return true;
    // The path of a start folder may itself be a link, so its own stat would name the wrong thing.
    const identity = (directory.parent ? directory : Entry.at(realPathOf(directory.path), 'folder')).identity();
    if (!identity) return true;
    // Some network and cloud drives number every inode 0.
    const key = identity.inode ? `${identity.device}:${identity.inode}` : realPathOf(directory.path);
    return !this.visited.has(key) && Boolean(this.visited.add(key));
  }
}
