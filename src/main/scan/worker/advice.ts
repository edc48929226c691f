import { realPathOf } from '../../disk/real-path';
import { PlaceFinder } from '../../places/place-finder';
import { currentPlaces, placeOf } from '../../places/place-of';
import { Sidecars } from '../../places/sidecars';
import type { Entry } from '../../walker/entry';
import type { FoundPlace } from '../protocol';
import type { Reporter } from './reporter';

/** Notes on a walk what the window needs to advise well: the places, and what depends on a copy. */
export class Advice {
  private finder: PlaceFinder | undefined;
  private pairs: { folder: Entry | null; names: Set<string> } = { folder: null, names: new Set() };
  /** By depth, the entered folders that were noted last. */
  private readonly noted: Entry[] = [];

  /** Unless `notesAll`, a place that is entered is noted only if something in it is, which spares a narrow sweep most. */
  constructor(
    private readonly reporter: Reporter,
    private readonly notesAll: boolean,
  ) {}

  enter(folder: Entry): void {
    if (this.notesAll) this.notePlace(folder, 'entered');
  }

  /** For an entered folder in which something is about to be reported. The walk must be depth first. */
  noteDownTo(folder: Entry | null): void {
    if (this.notesAll || !folder || this.noted[folder.depth] === folder) return;
    this.noteDownTo(folder.parent);
    this.noted[folder.depth] = folder;
    this.notePlace(folder, 'entered');
  }

  notePlace(folder: Entry, how: FoundPlace['how']): void {
    if (how !== 'entered') this.noteDownTo(folder.parent);
    // A walk arrives at a start folder, or through a link, without passing the places that hold it.
    if (how === 'entered' && (folder.depth === 0 || folder.isFollowedLink)) {
      const above = (this.finder ??= new PlaceFinder(currentPlaces())).above(realPathOf(folder.path));
      for (const { place } of above) this.reporter.notePlace(folder, place, how);
    }
    const place = placeOf(folder);
    if (place) this.reporter.notePlace(folder, place, how);
  }

  noteLink({ path }: Entry): void {
    const target = realPathOf(path);
    if (target !== path) this.reporter.links.push({ path, target });
  }

  /** Whether a file has a sidecar, or is one. */
  isPaired({ parent, name }: Entry): boolean {
    if (parent !== this.pairs.folder) {
      const siblings = parent?.children()?.map((sibling) => sibling.name) ?? [];
      const sidecars = new Sidecars(siblings);
      const names = new Set<string>();
      for (const sibling of siblings) for (const sidecar of sidecars.of(sibling)) names.add(sibling).add(sidecar);
      this.pairs = { folder: parent, names };
    }
    return this.pairs.names.has(name);
  }
}
