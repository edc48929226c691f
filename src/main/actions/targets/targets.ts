import type { Stats } from 'node:fs';
import { basename, dirname } from 'node:path';
import { childPath } from '../../disk/path-relations';
import { statAt } from '../../disk/stat-at';
import { renamedSidecar } from '../../places/sidecars';
import { Skip, type Checkpoint } from '../control';
import type { ActionItem, PlannedItem } from '../plan/action-item';
import { isCaseChange } from '../run/change-case';
import { MAX_NAME_BYTES, numberedName } from '../transfer/names';
import { ContentsMet, Hashes } from './contents-met';

const NAME_IS_TAKEN = 'Its name is already taken at the destination';
const IS_IDENTICAL = 'The destination has an identical file by that name';
const STAYS_WITH_LEAD = 'It stays with the file that it belongs to';

/** What has a name, on the disk or in this plan. `file` is where its content can be read, if it is a regular file. */
interface Holder {
  file?: { path: string; size: number };
}

interface Options {
  /** What to do about a taken name. `compare` gives a number too, unless the two files are identical. */
  onClash: 'number' | 'compare' | 'skip';
  /** Equal for two paths that the disk takes for one. */
  keyOf?: (path: string) => string;
  checkpoint: Checkpoint;
}

/** Where a sidecar belongs once its photo or video has gone from one path to another. */
export function besideLead(sidecar: string, from: string, to: string): string {
  const [name, oldName, newName] = [basename(sidecar), basename(from), basename(to)];
  return childPath(dirname(to), oldName === newName ? name : renamedSidecar(name, oldName, newName));
}

/** What cannot be looked at counts as free. Its step will fail, with the reason. */
function statOrNull(path: string): Stats | null {
  try {
    return statAt(path);
  } catch {
    return null;
  }
}

/** Gives each item of a move, a copy or a rename a path that is free, and its sidecars paths to match. */
export class Targets {
  private readonly wanted = new Map<string, string>();
  /** Remembered, so that taking an item out of the review does not look at every other again. */
  private readonly onDisk = new Map<string, Holder | null>();
  private readonly claims = new Map<string, Holder>();
  /** For each wanted path, how far its numbers are taken and by what, so that many equal names stay cheap. */
  private readonly clashes = new Map<string, { number: number; contents: ContentsMet }>();
  private readonly hashes: Hashes;
  private readonly keyOf: (path: string) => string;

  constructor(private readonly options: Options) {
    this.hashes = new Hashes(options.checkpoint);
    this.keyOf = options.keyOf ?? ((path) => path);
  }

  /** Says where an item is to go if that name is free. Returns that path. */
  want({ path }: ActionItem, target: string): string {
    this.wanted.set(path, target);
    return target;
  }

  wantBeside(sidecar: ActionItem, lead: ActionItem): string {
    return this.want(sidecar, besideLead(sidecar.path, lead.path, this.wantedBy(lead)));
  }

  wantedBy({ path }: { path: string }): string {
    return this.wanted.get(path) ?? path;
  }

  /** Not when `a.png` becomes `a.jpg` beside `a.xmp`. */
  takesAlong(sidecar: string, lead: string): boolean {
    return besideLead(sidecar, lead, this.wantedBy({ path: lead })) !== sidecar;
  }

  /** Sets `target`, `sidecars`, `isNumbered` and `stays` for the items as they are chosen now. */
  arrange(items: PlannedItem[]): void {
    this.claims.clear();
    this.clashes.clear();
    for (const planned of items) {
      planned.target = this.wantedBy(planned);
      planned.sidecars = planned.isNumbered = planned.stays = undefined;
    }
    const chosen = items.filter(({ isChosen }) => isChosen);
    for (const planned of chosen) {
      // An item that took the name of a folder which others need would have them put inside it.
      let folder = dirname(this.wantedBy(planned));
      for (; !this.claims.has(this.keyOf(folder)); folder = dirname(folder)) this.claims.set(this.keyOf(folder), {});
      if (!planned.lead) continue;
      if (planned.lead.isChosen) (planned.lead.sidecars ??= []).push(planned);
      else planned.stays = STAYS_WITH_LEAD;
    }
    for (const planned of chosen.filter(({ lead }) => !lead)) {
      this.place(planned);
      if (!planned.stays) continue;
      for (const sidecar of planned.sidecars?.splice(0) ?? []) {
        // Its photo is at the destination already, and the user asked for this file too.
        if (planned.stays === IS_IDENTICAL && !sidecar.isUnticked) this.place(sidecar);
        else sidecar.stays = STAYS_WITH_LEAD;
      }
    }
  }

  /** At the run: the path that the review showed or, if that was taken since, the next. Throws `Skip` if it stays. */
  finalPathOf(planned: PlannedItem, attempt: number, lead?: { from: string; to: string }): string {
    if (lead && attempt > 1) throw new Skip(NAME_IS_TAKEN);
    if (lead) return besideLead(planned.path, lead.from, lead.to);
    const group = [planned, ...(planned.sidecars ?? [])];
    const isFree = ({ path, target = path }: PlannedItem): boolean => {
      this.onDisk.delete(target);
      return !this.diskHolder(target, path);
    };
    if (group.map(isFree).includes(false)) {
      for (const { path, target = path } of group) {
        this.claims.delete(this.keyOf(target));
        this.hashes.forget(target);
      }
      this.clashes.delete(this.keyOf(this.wantedBy(planned)));
      this.place(planned);
    }
    if (planned.stays) throw new Skip(planned.stays);
    return planned.target ?? planned.path;
  }

  private place(planned: PlannedItem): void {
    const { onClash, checkpoint } = this.options;
    const { path, item, sidecars = [] } = planned;
    const wanted = this.wantedBy(planned);
    const key = this.keyOf(wanted);
    const clash = this.clashes.get(key) ?? { number: 1, contents: new ContentsMet(this.hashes) };
    const isIdentical = () => onClash !== 'number' && item.kind === 'file' && clash.contents.has(path, item.size);
    for (; ; clash.number++) {
      checkpoint();
      if (clash.number > 1) {
        this.clashes.set(key, clash);
        if (isIdentical()) return void (planned.stays = IS_IDENTICAL);
        if (onClash === 'skip') return void (planned.stays = NAME_IS_TAKEN);
      }
      const name = clash.number > 1 ? numberedName(basename(wanted), clash.number, MAX_NAME_BYTES) : null;
      const target = name ? childPath(dirname(wanted), name) : wanted;
      const holder = this.holderOf(target, path);
      if (holder?.file) clash.contents.add(holder.file.path, holder.file.size);
      if (holder || sidecars.some((each) => this.holderOf(besideLead(each.path, path, target), each.path))) continue;
      planned.isNumbered = clash.number > 1;
      this.claim(planned, target);
      for (const sidecar of sidecars) this.claim(sidecar, besideLead(sidecar.path, path, target));
      return;
    }
  }

  private claim(planned: PlannedItem, target: string): void {
    const { path, kind, size } = planned.item;
    planned.target = target;
    this.claims.set(this.keyOf(target), kind === 'file' ? { file: { path, size } } : {});
  }

  private holderOf(target: string, from: string): Holder | null {
    return this.claims.get(this.keyOf(target)) ?? this.diskHolder(target, from);
  }

  private diskHolder(target: string, from: string): Holder | null {
    let holder = this.onDisk.get(target);
    if (holder === undefined) {
      const stat = statOrNull(target);
      holder = stat && (stat.isFile() ? { file: { path: target, size: stat.size } } : {});
      this.onDisk.set(target, holder);
    }
    return holder && !isCaseChange(from, target) ? holder : null;
  }
}
