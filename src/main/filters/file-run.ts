import { ITEM_KINDS, type ItemKind } from '../../shared/item';
import { HAS_CLOUD_FILES } from '../disk/disk-size';
import { HEAD_SIZE } from '../disk/file-content';
import { readerChoice } from '../disk/readers/choose-reader';
import { MOST_STATS, type FileStats, type Listing } from '../disk/readers/reader';
import { NO_ID } from '../snapshot/columns';
import type { Entry } from '../walker/entry';

/** Some of a run's entries, as a bit for each. */
export type Members = number;

/** At most 30, or `Members` would be too large for V8 to keep unboxed. */
export const RUN_LENGTH = MOST_STATS;

export const kindCode = (kind: ItemKind): number => ITEM_KINDS.indexOf(kind);
const FILE = kindCode('file');
const FOLDER = kindCode('folder');

/** The position of the first of them. `members & (members - 1)` is then the rest. */
export const firstOf = (members: Members): number => 31 - Math.clz32(members & -members);

export function countOf(members: Members): number {
  let count = 0;
  for (let rest = members; rest; rest &= rest - 1) count++;
  return count;
}

/**
 * A few neighbouring entries of one folder, which rules can judge together. That spares most files an `Entry`, and lets
 * their system calls follow each other: code that runs between two calls finds the processor's caches cold.
 */
export class FileRun {
  folder!: Entry;
  /** The id in the snapshot of its first entry, or `NO_ID`. */
  firstId = NO_ID;
  all: Members = 0;
  /** The files that must be judged one by one. */
  doubted: Members = 0;
  /** Those whose stats were asked for, and are in the snapshot. */
  remembered: Members = 0;

  private listing!: Listing;
  private from = 0;
  private readonly kinds = new Int32Array(ITEM_KINDS.length);
  /** Those whose stats are in `stats`. */
  private held: Members = 0;
  private readonly stats = new Array<FileStats | null>(RUN_LENGTH).fill(null);
  /** Those whose first bytes are in `heads`. */
  private headed: Members = 0;
  private readonly heads: Buffer[] = [];
  private readonly headLengths = new Array<number>(RUN_LENGTH).fill(0);

  /** Becomes the run that starts at this position in a folder's listing. */
  moveTo(folder: Entry, listing: Listing, from: number): void {
    const { kinds } = this;
    const count = Math.min(RUN_LENGTH, listing.count - from);
    const first = listing.first + from;
    this.folder = folder;
    this.listing = listing;
    this.from = from;
    this.firstId = folder.snapshot?.listings.holds(listing) ? first : NO_ID;
    this.all = (1 << count) - 1;
    this.doubted = this.remembered = this.held = this.headed = 0;
    for (let kind = 0; kind < kinds.length; kind++) kinds[kind] = 0;
    for (let at = 0; at < count; at++) kinds[listing.kinds[first + at]!]! |= 1 << at;
  }

  /** All but the folders, as in a sweep. */
  get files(): Members {
    return this.all & ~this.ofKind(FOLDER);
  }

  /** `kind` comes from `kindCode`. */
  ofKind(kind: number): Members {
    return this.kinds[kind]!;
  }

  /** All its names, joined. */
  get names(): string {
    const { listing, from } = this;
    return listing.namesOf(from, Math.min(listing.count, from + RUN_LENGTH));
  }

  name(at: number): string {
    return this.listing.namesOf(this.from + at, this.from + at + 1);
  }

  /** See `Listing`. */
  initial(at: number): number {
    return this.listing.initial(this.from + at);
  }

  /** Gives those whose stats can be had. The others are doubted, so that their entries meet the failure and say why. */
  withStats(asked: Members): Members {
    let lacking = asked & ~(this.remembered | this.held);
    const memory = this.firstId === NO_ID ? null : this.folder.snapshot!.stats;
    for (let rest = memory ? lacking : 0; rest; rest &= rest - 1) {
      if (memory!.has(this.firstId + firstOf(rest))) this.remembered |= rest & -rest;
    }
    if ((lacking &= ~this.remembered)) this.readStats(lacking);
    const known = asked & (this.remembered | this.held);
    this.doubted |= asked & ~known;
    return known;
  }

  /** Only for one that `withStats` gave, and only until the next is asked for. */
  stat(at: number): FileStats {
    return this.held & (1 << at) ? this.stats[at]! : this.folder.snapshot!.stats.peek(this.firstId + at);
  }

  /**
   * Gives the regular files whose first `HEAD_SIZE` bytes can be had, and doubts the other regular files. A snapshot must
   * hear of every read, and a file in the cloud must not be read, so there that is left to the entries.
   */
  withHeads(asked: Members): Members {
    const files = asked & this.ofKind(FILE);
    const lacking = this.folder.snapshot || HAS_CLOUD_FILES ? 0 : files & ~this.headed;
    for (let rest = lacking; rest; rest &= rest - 1) this.readHead(firstOf(rest));
    this.doubted |= files & ~this.headed;
    return files & this.headed;
  }

  /** Only for one that `withHeads` gave. The bytes from `headLength` on are another file's. */
  head(at: number): Buffer {
    return this.heads[at]!;
  }

  headLength(at: number): number {
    return this.headLengths[at]!;
  }

  /** It has the stat and the bytes that the rules saw. */
  entry(at: number): Entry {
    const entry = this.folder.childAt(this.listing, this.from + at);
    if (this.held & (1 << at)) entry.adoptStat(this.stats[at]!);
    if (this.headed & (1 << at))
      entry.content()!.adoptHead(Buffer.from(this.head(at).subarray(0, this.headLength(at))));
    return entry;
  }

  private readHead(at: number): void {
    const head = (this.heads[at] ??= Buffer.alloc(HEAD_SIZE));
    let file;
    try {
      file = readerChoice().reader.open(this.folder.childAt(this.listing, this.from + at));
      this.headLengths[at] = file.read(head, 0);
      this.headed |= 1 << at;
    } catch {
      // Its entry will meet the failure, and say why.
    } finally {
      file?.close();
    }
  }

  private readStats(lacking: Members): void {
    const { folder, firstId } = this;
    const names = [];
    for (let rest = lacking; rest; rest &= rest - 1) names.push(this.name(firstOf(rest)));
    const stats = readerChoice().reader.statEach(folder, names);
    for (let rest = lacking, next = 0; rest; rest &= rest - 1) {
      const at = firstOf(rest);
      const stat = stats[next++];
      if (!stat) continue;
      if (firstId !== NO_ID && folder.snapshot!.stats.remember(firstId + at, stat)) this.remembered |= 1 << at;
      else {
        this.stats[at] = stat;
        this.held |= 1 << at;
      }
    }
  }
}
