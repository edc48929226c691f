import { basename, dirname } from 'node:path';
import type { Mounts } from '../../disk/mounts';
import { childPath } from '../../disk/path-relations';
import { statAt } from '../../disk/stat-at';
import { Skip, type Control } from '../control';
import type { Journal } from '../journal/journal';
import type { MoveStep } from '../journal/journal-records';
import type { Ledger } from '../journal/ledger';
import { isMarked, markOf } from '../journal/mark';
import { changeCase, isCaseChange } from '../run/change-case';
import { restoreAttributes } from '../run/emptied-folders';
import { StepRunner } from '../run/step-runner';
import type { Item, Steps } from '../run/steps';
import { Tally, type RunResult } from '../run/tally';
import { makeFolders, missingFolders } from '../transfer/disk';
import { FreeNames } from '../transfer/names';
import { moveItem } from '../transfer/transfer';
import { removeTrashInfo } from '../trash/trash-info';
import { recover } from './recovery';
import { recordWhereabouts } from './survey';
import { isMove, isOutstanding, isWherePut, missing, NOT_CONNECTED, type RecordedMove } from './whereabouts';

/** `path` is where the item came from. */
interface UndoItem extends Item {
  original: RecordedMove;
  /** Recovery could not yet tell what became of the last step that touched it. */
  isUncertain: boolean;
}

/** Restores the items of an action, or just those whose steps are `chosen`, each with its sidecars. */
export async function undo(journal: Journal, control: Control, chosen?: Set<number>): Promise<RunResult> {
  const { header, ledger } = journal;
  if (header.undo === 'system') throw new Error("These items are restored from the system's trash");
  if (header.undo === 'never') throw new Error('This action cannot be undone');
  recover(journal);
  const items = undoItemsOf(ledger, chosen);
  const madeFolders = header.kind === 'trash' ? [] : [...ledger.folders];
  const tally = new Tally(header, 'undo', items, control);
  await new StepRunner(journal, undoSteps(items), tally).run(items);
  for (const folder of madeFolders) if (!statAt(folder)) tally.changes.gone.push(folder);
  const result = tally.result({ canUndo: !chosen && tally.notReached > 0 });
  if (result.receipt.skipped.length > 0) recordWhereabouts(journal);
  return result;
}

/** Newest first, because a later step may have taken a name that an earlier one left. */
function undoItemsOf({ open, done }: Ledger, chosen?: Set<number>): UndoItem[] {
  const uncertain = new Set([...open.values()].map(({ step, undoes, frees }) => undoes ?? frees ?? step));
  const steps = [...done.values(), ...[...open.values()].filter(({ step }) => uncertain.has(step))]
    .filter(isMove)
    .filter((step) => isOutstanding(step) && (!chosen || chosen.has(step.step) || chosen.has(step.sidecarOf ?? -1)))
    .sort((a, b) => a.step - b.step);
  const items = new Map<number, UndoItem>();
  for (const original of steps) {
    const { step, from, bytes, sidecarOf = -1 } = original;
    const item = { path: from, bytes, original, isUncertain: uncertain.has(step) };
    const lead = items.get(sidecarOf);
    if (lead) (lead.sidecars ??= []).push(item);
    else items.set(step, item);
  }
  return [...items.values()].reverse();
}

function undoSteps(items: UndoItem[]): Steps<UndoItem, MoveStep> {
  const names = new FreeNames((path) => statAt(path) !== null);
  const beingVacated = new Set(items.flatMap((item) => [item, ...(item.sidecars ?? [])]).map((it) => it.original.to));
  const oldPaths = new Map(items.map(({ original }) => [original.step, original.from]));
  const devices = new Map<string, number | undefined>();

  /** Otherwise an item's folders would be made again on the disk below, where the mount will later hide them. */
  function requireConnected(disks: string[], mounts: Mounts): void {
    for (const disk of disks) {
      // The table of mounts may be a moment old.
      const device = statAt(disk)?.dev;
      if (!devices.has(disk)) devices.set(disk, device);
      if (!mounts.isConnected(disk) || devices.get(disk) !== device) throw new Skip(NOT_CONNECTED);
    }
  }

  return {
    describe({ path, original, isUncertain }, { mounts }, attempt, lead) {
      const { disks, trash } = original;
      requireConnected(disks, mounts);
      if (isUncertain) throw new Error('It was interrupted, and what is left of that cannot be checked');
      const step = { undoes: original.step, from: original.to, disks, trash };
      if (!isAway(original)) return { ...step, mark: original.mark, to: path };
      const mark = markOf(original.to);
      if (isCaseChange(original.to, path)) return { ...step, mark, to: path, caseOnly: true };
      const wanted = lead ? besideLead(path, oldPaths.get(lead.undoes ?? -1), lead.to) : path;
      const to = attempt === 1 && beingVacated.has(wanted) ? wanted : names.near(wanted);
      const folders = missingFolders(dirname(to));
      return { ...step, mark, to, ...(folders.length > 0 && { folders }) };
    },
    perform({ path, original }, step, context) {
      requireConnected(step.disks, context.mounts);
      if (isAway(original)) {
        makeFolders(dirname(step.to), context.unflushed);
        // At once, so that a private folder is never open to others. Its times are set again at the end.
        for (const folder of step.folders ?? []) {
          const emptied = context.journal.ledger.emptied.get(folder);
          if (emptied) restoreAttributes(emptied);
        }
        const confirm = () => {
          if (!isWherePut(original)) throw missing(original);
        };
        if (step.caseOnly) changeCase(step, context);
        else moveItem({ ...step, originals: original.originals }, context, confirm);
      }
      if (original.trash?.kind === 'desktop') removeTrashInfo(original.to, path);
    },
    wanted: ({ path }) => path,
  };
}

/** False when somebody restored it by other means, such as the desktop's trash. Throws when it is in neither place. */
function isAway(original: RecordedMove): boolean {
  if (isWherePut(original)) return true;
  if (isMarked(original.from, original.mark)) return false;
  throw missing(original);
}

/** When a photo comes back as `a (2).jpg`, its sidecar must be `a (2).xmp`, or it would belong to the other `a.jpg`. */
function besideLead(sidecar: string, leadOld: string | undefined, leadNew: string): string {
  if (leadOld === undefined || leadOld === leadNew) return sidecar;
  const stemOf = (path: string) => basename(path).replace(/\.[^.]*$/, '');
  const [name, oldStem] = [basename(sidecar), stemOf(leadOld)];
  return name.startsWith(oldStem) ? childPath(dirname(sidecar), stemOf(leadNew) + name.slice(oldStem.length)) : sidecar;
}
