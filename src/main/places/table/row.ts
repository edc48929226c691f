import type { Place, PlaceKind } from '../../../shared/places';

/**
 * How a folder is recognised. Each text is one or more names with `|` between them, of which one must fit. `*` stands
 * for any characters. A `/` looks into a subfolder or, at the end, asks for one.
 */
export interface Signs {
  named?: string;
  /** All of these are in the folder. Put the rarest first: a row without a plain name is looked up by it. */
  holds?: string[];
  /** All of these are in the folder above it. A `$` stands for the part of its own name before the last `_`. */
  beside?: string[];
  lacks?: string;
}

/** Folders that are known wherever they lie. */
export interface SignRow extends Signs {
  place: Place;
}

/**
 * Folders that are known by where they lie. A path is written with `/`, and starts with `/`, `DRIVE` or one of the
 * names in `Machine.bases`. A `*` stands for one folder's name.
 */
export interface PathRow extends SignRow {
  paths: string[];
}

/** As an owner, this stands for the name that a path's last `*` met, or else for the folder's own. */
export const ITS_NAME = '';

/** `noun` is "database", or "photo library|photo libraries" where adding an s is not enough. */
export function place(kind: PlaceKind, owner: string, noun: string): Place {
  const [one = noun, many = `${noun}s`] = noun.split('|');
  const [project, artefact, cache] = [kind === 'project', kind === 'artefact', kind === 'cache'];
  return { kind, owner, one, many, managed: !project && !cache, project, artefact, cache };
}

/** Makes the rows of one kind and noun: each call gives an owner and the ways to recognise its folders. */
export function rowsOf(kind: PlaceKind, noun: string): (owner: string, ...ways: Signs[]) => SignRow[] {
  return (owner, ...ways) => {
    const known = place(kind, owner, noun);
    return ways.map((signs) => ({ ...signs, place: known }));
  };
}

/** The signs that most rows need: some things that the folder holds, or a name and perhaps such things. */
export const holding = (...holds: string[]): Signs => ({ holds });
export const named = (name: string, ...holds: string[]): Signs => ({ named: name, holds });

/** The paths of some folders in one folder. */
export const under = (folder: string, names: string): string[] => names.split('|').map((name) => `${folder}/${name}`);
