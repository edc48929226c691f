import type { Place, PlaceKind } from '../../../shared/places';

/**
 * How a folder is recognised wherever it lies. Each text is one or more names with `|` between them, of which one must
 * fit. `*` stands for any characters, and in `holds` and `lacks` a `/` looks into a subfolder or, at the end, asks for one.
 */
export interface Signs {
  named?: string;
  /** All of these are in the folder. Put the rarest first: rows are looked up by it. */
  holds?: string[];
  /** All of these are in the folder above it. */
  beside?: string[];
  lacks?: string;
}

export interface SignRow extends Signs {
  place: Place;
}

/**
 * Folders known by where they lie. A path is written with `/`, and starts with `/`, `~` or one of the names in
 * `Machine.bases`. One that this system has no start for is passed over.
 */
export interface PathRow {
  paths: string[];
  place: Place;
}

/** As an owner, this stands for the name of the folder itself. */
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
