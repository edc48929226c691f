import { dirname } from 'node:path';
import type { Mounts } from '../../disk/mounts';
import { statAt } from '../../disk/stat-at';
import { Skip, type Control } from '../control';
import type { Journal } from '../journal/journal';
import type { MoveStep } from '../journal/journal-records';
import { isMarked, markOf } from '../journal/mark';
import type { KeepListNow } from '../protocol';
import { changeCase, isCaseChange } from '../run/change-case';
import { restoreAttributes } from '../run/emptied-folders';
import { StepRunner } from '../run/step-runner';
import { withSidecars, type Steps } from '../run/steps';
import { Tally, type RunResult } from '../run/tally';
import { besideLead } from '../targets/targets';
import { makeFolders, missingFolders } from '../transfer/disk';
import { FreeNames } from '../transfer/names';
import { moveItem } from '../transfer/transfer';
import { removeTrashInfo } from '../trash/trash-info';
import { copyRemovalSteps } from './copy-removal';
import { recover } from './recovery';
import { recordWhereabouts } from './survey';
import { UNCERTAIN, undoItemsOf, type UndoItem } from './undo-items';
import { isWherePut, missing, NOT_CONNECTED, type RecordedMove } from './whereabouts';

export interface UndoOptions {
  /** The steps to undo, each with its sidecars. Without it, all. */
  chosen?: Set<number>;
  /** Only Undo of a Copy heeds it, since no other removes anything. */
  keepList?: KeepListNow;
}

/** Puts back the items of an action, or removes the copies that it made. */
export async function undo(journal: Journal, control: Control, { chosen, keepList }: UndoOptions): Promise<RunResult> {
  const { header, ledger } = journal;
  if (header.undo === 'system') throw new Error("These items are restored from the system's trash");
  if (header.undo === 'never') throw new Error('This action cannot be undone');
  const isCopy = header.kind === 'copy';
  if (isCopy && keepList?.problem) throw new Error(keepList.problem);
  recover(journal);
  const items = undoItemsOf(journal, chosen);
  const madeFolders = header.kind === 'trash' ? [] : [...ledger.folders];
  const tally = new Tally(header, 'undo', items, control);
  const steps = isCopy ? copyRemovalSteps(items, keepList?.paths ?? []) : undoSteps(items);
  await new StepRunner(journal, steps, tally).run(items);
  for (const folder of madeFolders) if (!statAt(folder)) tally.changes.gone.push(folder);
  const result = tally.result({ canUndo: !chosen && tally.notReached > 0 });
  if (result.receipt.skipped.length > 0) recordWhereabouts(journal);
  return result;
}

function undoSteps(items: UndoItem[]): Steps<UndoItem, MoveStep> {
  const names = new FreeNames((path) => statAt(path) !== null);
  const beingVacated = new Set(withSidecars(items).map(({ original }) => original.to));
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
      if (isUncertain) throw new Error(UNCERTAIN);
      const step = { undoes: original.step, from: original.to, disks, trash };
      if (!isAway(original)) return { ...step, mark: original.mark, to: path };
      const mark = markOf(original.to);
      if (isCaseChange(original.to, path)) return { ...step, mark, to: path, caseOnly: true };
      // When a photo comes back as `a (2).jpg`, a sidecar called `a.xmp` would belong to the other `a.jpg`.
      const leadWas = oldPaths.get(lead?.undoes ?? -1);
      const wanted = lead && leadWas ? besideLead(path, leadWas, lead.to) : path;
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
