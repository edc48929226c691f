import type { Place } from '../../shared/places';
import type { Entry } from '../walker/entry';
import { compileSigns } from './signs';
import type { SignRow } from './table/row';

interface Candidate {
  order: number;
  row: SignRow;
  /** Compiled when first needed, since most rows never are. */
  fits?: (folder: Entry) => boolean;
}

/** A whole name, or `*` and an ending that starts at the name's last `.` or `_`. */
const INDEXABLE = /^([^*]+|\*\.[^*.]{2,}|\*_[^*._]{2,})$/;

/** The last three characters of a name, as a number below 2 ** 15 that is the same in either case. */
function tailOf(name: string): number {
  const end = name.length;
  return (
    ((name.charCodeAt(end - 3) & 31) << 10) | ((name.charCodeAt(end - 2) & 31) << 5) | (name.charCodeAt(end - 1) & 31)
  );
}

class NameIndex {
  private readonly byName = new Map<string, Candidate[]>();
  private readonly byEnding = new Map<string, Candidate[]>();
  /** Every name of a scan comes by. This turns most of them away before a string is hashed or cut. */
  private readonly tails = new Uint8Array(2 ** 15);

  add(name: string, candidate: Candidate): void {
    if (!INDEXABLE.test(name)) throw new Error(`A place cannot be looked up by "${name}"`);
    const [map, key] = name.startsWith('*') ? [this.byEnding, name.slice(1).toLowerCase()] : [this.byName, name];
    map.set(key, [...(map.get(key) ?? []), candidate]);
    this.tails[tailOf(key)] = 1;
  }

  collect(name: string, found: Candidate[]): void {
    if (this.tails[tailOf(name)] === 0) return;
    const dot = name.lastIndexOf('.');
    const byEnding = (start: number) => (start > 0 ? this.byEnding.get(name.slice(start).toLowerCase()) : undefined);
    const candidates = byEnding(dot) ?? byEnding(name.lastIndexOf('_'));
    for (const candidate of [...(this.byName.get(name) ?? []), ...(candidates ?? [])]) {
      if (!found.includes(candidate)) found.push(candidate);
    }
  }
}

/** Finds the rows that fit a folder. Only those that its name, or the name of something in it, points at are tried. */
export class SignIndex {
  private readonly byOwnName = new NameIndex();
  private readonly byMarker = new NameIndex();

  constructor(rows: SignRow[]) {
    rows.forEach((row, order) => {
      const candidate = { order, row };
      const names = row.named?.split('|');
      if (names?.every((name) => INDEXABLE.test(name))) for (const name of names) this.byOwnName.add(name, candidate);
      else
        for (const path of (row.holds?.[0] ?? '*').split('|')) this.byMarker.add(path.replace(/\/.*/, ''), candidate);
    });
  }

  /** In the order of the table. */
  placesOf(folder: Entry): Place[] {
    const found: Candidate[] = [];
    this.byOwnName.collect(folder.name, found);
    for (const { name } of folder.children() ?? []) this.byMarker.collect(name, found);
    return found
      .filter((candidate) => (candidate.fits ??= compileSigns(candidate.row))(folder))
      .sort((a, b) => a.order - b.order)
      .map(({ row }) => row.place);
  }
}
