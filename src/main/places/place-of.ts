import type { Place } from '../../shared/places';
import type { Entry } from '../walker/entry';
import { Machine } from './machine';
import { SignIndex } from './sign-index';
import { CACHES } from './table/caches';
import { ARTEFACTS, DEPENDENCIES, PROJECTS, VERSION_CONTROL, VERSION_CONTROL_NAMES } from './table/code';
import { ITS_NAME } from './table/row';
import { STORES } from './table/stores';
import { APP_DATA, SYSTEM_PATHS } from './table/system';

const signs = new SignIndex([...VERSION_CONTROL, ...ARTEFACTS, ...DEPENDENCIES, ...STORES, ...PROJECTS]);

/** The table of places, as it applies to one machine. */
export class PlaceTable {
  private readonly byPath = new Map<string, Place>();
  private readonly known = new WeakMap<Entry, Place | null>();

  constructor(readonly machine = new Machine()) {
    for (const { paths, place } of [...SYSTEM_PATHS, ...CACHES]) {
      for (const path of paths) this.byPath.set(machine.expand(path), place);
    }
  }

  placeOf(folder: Entry): Place | null {
    if (folder.kind !== 'folder') return null;
    let place = this.known.get(folder);
    if (place === undefined) {
      place = this.find(folder);
      if (place?.owner === ITS_NAME) place = { ...place, owner: folder.name };
      this.known.set(folder, place);
    }
    return place;
  }

  private find(folder: Entry): Place | null {
    const { machine } = this;
    const key = machine.keyOf(folder.path);
    const fixed = this.byPath.get(key);
    if (fixed) return fixed;
    if (folder.name.startsWith('.') && machine.isHome(key.slice(0, key.lastIndexOf('/')))) return APP_DATA;
    const places = signs.placesOf(folder);
    const [first] = places;
    if (!first || machine.isHome(key) || machine.standardFolderAt(key)) return null;
    return places.some(({ project }) => project) ? { ...first, project: true } : first;
  }
}

let table: PlaceTable | undefined;

/** Looks up again where the user's folders are. A scan or a plan does so as it starts. */
export function refreshPlaces(): PlaceTable {
  return (table = new PlaceTable());
}

/** What a folder is for; null for an ordinary folder, and for anything else. It may read the folder's listing. */
export function placeOf(folder: Entry): Place | null {
  return (table ?? refreshPlaces()).placeOf(folder);
}

export function isVersionControlName(name: string): boolean {
  return VERSION_CONTROL_NAMES.includes(name);
}
