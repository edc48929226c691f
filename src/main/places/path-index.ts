import type { Place } from '../../shared/places';
import type { Entry } from '../walker/entry';
import type { Machine } from './machine';
import { compileSigns } from './signs';
import { ITS_NAME, type PathRow } from './table/row';

interface Candidate {
  /** The names on the way to the folder, from the root. */
  names: string[];
  row: PathRow;
}

/** Finds the first row that names a folder by its path. */
export class PathIndex {
  /** By the last name of the path or, where that is `*`, by the last two. */
  private readonly candidates = new Map<string, Candidate[]>();

  constructor(
    rows: PathRow[],
    private readonly machine: Machine,
  ) {
    for (const row of rows) {
      for (const path of row.paths) {
        const names = machine.expand(path).split('/');
        const key = names.slice(names.at(-1) === '*' ? -2 : -1).join('/');
        this.candidates.set(key, [...(this.candidates.get(key) ?? []), { names, row }]);
      }
    }
  }

  placeOf(folder: Entry, key: string): Place | undefined {
    const last = key.lastIndexOf('/');
    const parentName = key.slice(key.lastIndexOf('/', last - 1) + 1, last);
    return this.firstFit(key.slice(last + 1), folder, key) ?? this.firstFit(`${parentName}/*`, folder, key);
  }

  private firstFit(ending: string, folder: Entry, key: string): Place | undefined {
    const candidates = this.candidates.get(ending);
    if (!candidates) return undefined;
    const own = key.split('/');
    const fits = (name: string, at: number): boolean =>
      name === own[at] || name === '*' || (at === 0 && name === 'drive' && /^[a-z]:$/.test(own[0] ?? ''));
    const found = candidates.find(
      ({ names, row }) => names.length === own.length && names.every(fits) && compileSigns(row)(folder),
    );
    if (found?.row.place.owner !== ITS_NAME) return found?.row.place;
    const owner = folder.path.split(this.machine.system === 'win32' ? '\\' : '/')[found.names.lastIndexOf('*')];
    return { ...found.row.place, owner: owner ?? folder.name };
  }
}
