import { dirname } from 'node:path';
import type { Place } from '../../shared/places';
import { Entry } from '../walker/entry';
import type { SignRow } from './table/row';

type Test = (entry: Entry) => boolean;

interface Candidate {
  order: number;
  fits: Test;
  place: Place;
}

const EXTENSION = /^\*\.[^*.]+$/;
const isIndexable = (name: string): boolean => !name.includes('*') || EXTENSION.test(name);

/** Programs write their own names exactly. People type extensions, so a pattern ignores case. */
function nameTest(pattern: string): (name: string) => boolean {
  if (!pattern.includes('*')) return (name) => name === pattern;
  const expression = new RegExp(`^${pattern.replace(/[.+?^${}()[\]\\]/g, '\\$&').replaceAll('*', '.*')}$`, 'is');
  return (name) => expression.test(name);
}

function holdsOne(path: string): Test {
  const [first = '', ...rest] = path.split('/');
  const isNamed = nameTest(first);
  const below = rest.join('/') ? holdsOne(rest.join('/')) : null;
  const fits: Test = (child) =>
    isNamed(child.name) && (rest.length === 0 || (child.kind !== 'file' && (!below || below(unattached(child)))));
  return (folder) => folder.children()?.some(fits) ?? false;
}

/** Looking into a subfolder must leave no listing or error on the entry that the walk will meet. */
const unattached = (folder: Entry): Entry => Entry.at(folder.path, 'folder');

function holdsAny(text: string): Test {
  const tests = text.split('|').map(holdsOne);
  return (folder) => tests.some((test) => test(folder));
}

function compile({ named, holds = [], beside = [], lacks }: SignRow): Test {
  const names = named?.split('|').map(nameTest);
  const [inside, around] = [holds.map(holdsAny), beside.map(holdsAny)];
  const unwanted = lacks ? holdsAny(lacks) : null;
  return (folder) => {
    if (names && !names.some((test) => test(folder.name))) return false;
    if (!inside.every((test) => test(folder)) || unwanted?.(folder)) return false;
    if (around.length === 0) return true;
    const parent = folder.parent ?? Entry.at(dirname(folder.path), 'folder');
    return around.every((test) => test(parent));
  };
}

/** Candidates by a whole name or by an extension. */
class NameIndex {
  private readonly byName = new Map<string, Candidate[]>();
  private readonly byExtension = new Map<string, Candidate[]>();

  add(name: string, candidate: Candidate): void {
    if (!isIndexable(name)) throw new Error(`A place cannot be looked up by "${name}"`);
    const [map, key] = name.startsWith('*') ? [this.byExtension, name.slice(2).toLowerCase()] : [this.byName, name];
    map.set(key, [...(map.get(key) ?? []), candidate]);
  }

  collect(name: string, found: Set<Candidate>): void {
    for (const candidate of this.byName.get(name) ?? []) found.add(candidate);
    const dot = name.lastIndexOf('.');
    if (dot < 0) return;
    for (const candidate of this.byExtension.get(name.slice(dot + 1).toLowerCase()) ?? []) found.add(candidate);
  }
}

/** Finds the rows that fit a folder. Only those that its name, or the name of something in it, points at are tried. */
export class SignIndex {
  private readonly byOwnName = new NameIndex();
  private readonly byMarker = new NameIndex();

  constructor(rows: SignRow[]) {
    rows.forEach((row, order) => {
      const candidate = { order, fits: compile(row), place: row.place };
      const names = row.named?.split('|');
      if (names?.every(isIndexable)) for (const name of names) this.byOwnName.add(name, candidate);
      else
        for (const path of (row.holds?.[0] ?? '*').split('|'))
          this.byMarker.add(path.split('/', 1)[0] ?? '', candidate);
    });
  }

  /** In the order of the table. */
  placesOf(folder: Entry): Place[] {
    const found = new Set<Candidate>();
    this.byOwnName.collect(folder.name, found);
    for (const { name } of folder.children() ?? []) this.byMarker.collect(name, found);
    if (found.size === 0) return [];
    return [...found]
      .filter(({ fits }) => fits(folder))
      .sort((a, b) => a.order - b.order)
      .map(({ place }) => place);
  }
}
