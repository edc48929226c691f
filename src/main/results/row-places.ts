import { basename, dirname } from 'node:path';
import { flagOf, type Flag, type Place } from '../../shared/places';
import type { LeftOutPlace, PlaceCount } from '../../shared/results';
import { TOP, type FolderTree } from './folder-tree';
import type { ResultTable } from './result-table';

/** The places that hold a folder's rows, outermost first, and the flag that they give a file. */
interface Around {
  places: Place[];
  flag: Flag | null;
}

const NOWHERE: Around = { places: [], flag: null };

/** The places that a scan met: which of them hold each row, and which it stayed out of. It reads no disk. */
export class RowPlaces {
  private readonly notEntered: LeftOutPlace[] = [];
  private readonly entered = new Map<number, Place[]>();
  /** By folder, then by name. */
  private readonly listed = new Map<string, Map<string, Place>>();
  private readonly leftOutCounts = new Map<string, PlaceCount>();
  private readonly byFolder: Around[] = [];

  constructor(
    private readonly table: ResultTable,
    private readonly tree: FolderTree,
  ) {}

  /** The most numerous first. */
  get leftOutByKind(): PlaceCount[] {
    const counts = [...this.leftOutCounts.values()].map((count) => ({ ...count }));
    return counts.sort((a, b) => b.count - a.count || (a.many < b.many ? -1 : 1));
  }

  /** A page of the places that were left out, in the order of their paths. */
  leftOut(from: number, count: number): LeftOutPlace[] {
    return this.notEntered.sort((a, b) => (a.path < b.path ? -1 : 1)).slice(from, from + count);
  }

  note({ path, place, how }: { path: string; place: Place; how: 'entered' | 'listed' | 'left-out' }): void {
    if (how === 'entered') this.enter(this.tree.idOfPath(path), place);
    else if (how === 'listed') {
      const names = this.listed.get(dirname(path)) ?? new Map<string, Place>();
      this.listed.set(dirname(path), names.set(basename(path), place));
    } else {
      const { one, many } = place;
      this.notEntered.push({ path, place });
      this.leftOutCounts.set(many, { one, many, count: (this.leftOutCounts.get(many)?.count ?? 0) + 1 });
    }
  }

  /** A start folder also has the places that lie above it. */
  enter(folderId: number, place: Place): void {
    this.entered.set(folderId, this.entered.get(folderId)?.concat(place) ?? [place]);
    // One thread can report a folder, and another find out what it is for.
    if (this.byFolder[folderId]) this.byFolder.length = 0;
  }

  /** What a row itself is for. */
  placeOf(id: number): Place | null {
    if (this.listed.size === 0) return null;
    return this.listed.get(this.table.folder(id))?.get(this.table.name(id)) ?? null;
  }

  flagOf(id: number): Flag | null {
    const around = this.around(this.table.folderIds[id]!);
    const own = this.placeOf(id);
    return own ? flagOf(around.places, own) : around.flag;
  }

  /** The flag of a folder that the scan entered, taken whole. */
  flagOfFolder(folderId: number): Flag | null {
    const own = this.entered.get(folderId)?.at(-1) ?? null;
    return flagOf(this.around(folderId).places.slice(0, own ? -1 : undefined), own);
  }

  private around(folderId: number): Around {
    if (folderId === TOP) return NOWHERE;
    let around = this.byFolder[folderId];
    if (!around) {
      const outer = this.around(this.tree.parentOf(folderId));
      const own = this.entered.get(folderId);
      const places = own && [...outer.places, ...own];
      around = this.byFolder[folderId] = places ? { places, flag: flagOf(places, null) } : outer;
    }
    return around;
  }
}
