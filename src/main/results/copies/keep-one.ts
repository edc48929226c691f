import type { CompareNote, StayReason } from '../../../shared/compare';
import type { KeepChoice } from '../../../shared/results';
import { foldersAbove } from '../../disk/folders-above';
import { childPath } from '../../disk/path-relations';
import { Machine } from '../../places/machine';
import { NEEDED_BY } from '../../rows/rows';
import { Pacer } from '../../threads/pacer';
import type { Group, ResultSet } from '../result-set';
import { bestCopy, isInChosenFolder, type Copy } from './rank-copies';

export const presentIn = ({ absent }: ResultSet, { start, end }: Group): number[] =>
  Array.from({ length: end - start }, (_, at) => start + at).filter((id) => !absent[id]);

export const realPathAt = (results: ResultSet, id: number): string =>
  childPath(results.realFolder(results.table.folderIds[id]!), results.table.name(id));

export const listsTwinFolders = ({ table }: ResultSet): boolean =>
  table.rare('group', 0) !== 0 && table.kind(0) === 'folder';

/** Decides for one group after another which copies go. Twin folders can nest, so it remembers what it has decided. */
class CopyChooser {
  /** For each copy that is not to be ticked, the reason. */
  readonly notes = new Map<number, CompareNote>();
  private readonly machine = new Machine();
  private readonly staying = new Set<string>();
  private readonly aroundStaying = new Set<string>();
  private readonly going = new Set<string>();
  private readonly canNest: boolean;

  constructor(
    private readonly results: ResultSet,
    private readonly choice: KeepChoice,
  ) {
    this.canNest = listsTwinFolders(results);
  }

  /** A folder is never smaller than one inside it, so this order decides the outer ones first. */
  inOrder(groups: Iterable<Group>): Group[] {
    if (!this.canNest) return [...groups];
    const { table } = this.results;
    return [...groups].sort(
      (a, b) => table.size(b.start) - table.size(a.start) || table.path(a.start).length - table.path(b.start).length,
    );
  }

  /** The copies to tick, of those that `mayTick` allows. The one to keep is chosen among all. */
  choose(group: Group, mayTick: (id: number) => boolean): number[] {
    const copies = presentIn(this.results, group).flatMap((id) => this.copyOf(id) ?? []);
    if (copies.length === 0) return [];
    const best = bestCopy(copies, this.choice, this.machine);
    const toTick = [];
    for (const copy of copies) {
      const { id, path } = copy;
      const why = copy.mustStay ?? (copy === best.copy ? best.why : this.results.mayPropose(id) ? null : 'flagged');
      if (why) this.notes.set(id, { kind: 'stays', why });
      const goes = !why && mayTick(id);
      if (goes) toTick.push(id);
      if (!this.canNest) continue;
      (goes ? this.going : this.staying).add(path);
      if (!goes) for (const folder of foldersAbove(path)) this.aroundStaying.add(folder);
    }
    return toTick;
  }

  /** Null for a folder that goes with one around it. */
  private copyOf(id: number): Copy | null {
    const { table, places } = this.results;
    const path = realPathAt(this.results, id);
    const above = this.canNest ? foldersAbove(path) : [];
    if (above.some((folder) => this.going.has(folder))) {
      this.notes.set(id, { kind: 'goes-along' });
      return null;
    }
    const isNested = this.aroundStaying.has(path) || above.some((folder) => this.staying.has(folder));
    const mustStay = this.reasonToStay(id, path) ?? (isNested ? 'nested' : null);
    return {
      id,
      path,
      name: table.name(id),
      isFolder: this.canNest,
      modified: table.modified(id),
      mustStay,
      isManaged: places.flagOf(id)?.level === 'managed',
    };
  }

  private reasonToStay(id: number, path: string): StayReason | null {
    if (this.results.lockOf(id)) return 'kept';
    return (
      NEEDED_BY[this.results.table.rare('neededBy', id)] ??
      (isInChosenFolder(path, this.choice) ? 'chosen-folder' : null)
    );
  }
}

const lastChoices = new WeakMap<ResultSet, Map<number, CompareNote>>();

/** Why the last choice that covered this copy left it unticked. */
export const choiceNoteOf = (results: ResultSet, id: number): CompareNote | null =>
  lastChoices.get(results)?.get(id) ?? null;

/** Ticks the spare copies among the rows that are shown, and unticks those of their groups that are to stay. */
export async function keepOneOfEach(results: ResultSet, shown: Uint32Array, choice: KeepChoice): Promise<void> {
  const pacer = new Pacer();
  const isShown = new Uint8Array(results.table.count);
  const groups = new Set<Group>();
  await pacer.ranges(shown.length, (from, to) => {
    for (const id of shown.subarray(from, to)) {
      isShown[id] = 1;
      const group = results.groupOf(id);
      if (group) groups.add(group);
    }
  });

  const chooser = new CopyChooser(results, choice);
  const notes = lastChoices.get(results) ?? new Map<number, CompareNote>();
  lastChoices.set(results, notes);
  for (const group of chooser.inOrder(groups)) {
    for (const id of chooser.choose(group, (copy) => isShown[copy] === 1 || results.ticked[copy] === 1))
      results.ticked[id] = 1;
    for (let id = group.start; id < group.end; id++) {
      const note = chooser.notes.get(id);
      if (note) {
        notes.set(id, note);
        results.ticked[id] = 0;
      } else notes.delete(id);
    }
    if (pacer.isDue) await pacer.pause();
  }
}
