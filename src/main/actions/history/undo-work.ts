import { dirname } from 'node:path';
import { Skip } from '../control';
import { statAt } from '../../disk/stat-at';
import { makeFolders } from '../transfer/disk';
import type { Journal } from '../journal/journal';
import type { Step } from '../journal/ledger';
import { isMarked, markOf } from '../journal/mark';
import type { Mounts } from '../../disk/mounts';
import { FreeNames } from '../transfer/names';
import type { Work } from '../run/step-runner';
import type { Task } from '../run/tally';
import { moveItem, type Transfer } from '../transfer/transfer';
import { isTrashedFromElsewhere, removeTrashInfo } from '../trash/trash-info';

/** `path` is where the item came from. */
export interface UndoTask extends Task {
  original: Step & Transfer;
  /** Recovery could not yet tell what became of the last step that touched it. */
  isUncertain: boolean;
}

/** Newest first, because a later step may have taken a name that an earlier one left. */
export function undoTasksOf({ ledger }: Journal): UndoTask[] {
  const open = [...ledger.open.values()];
  const uncertain = new Set(open.map(({ step, undoes }) => undoes ?? step));
  return [...ledger.done.values(), ...open.filter(({ undoes }) => undoes === undefined)]
    .filter((step): step is Step & Transfer => step.to !== undefined)
    .sort((a, b) => b.step - a.step)
    .map((step) => ({ path: step.from, bytes: step.bytes, original: step, isUncertain: uncertain.has(step.step) }));
}

export function undoWork(tasks: UndoTask[], isTrash: boolean): Work<UndoTask, Transfer> {
  const names = new FreeNames((path) => statAt(path) !== null);
  const beingVacated = new Set(tasks.map(({ original }) => original.to));
  const devices = new Map<string, number | undefined>();

  /** Otherwise an item's folders would be made again on the disk below, where the mount will later hide them. */
  function requireConnected(disks: string[], mounts: Mounts): void {
    for (const disk of disks) {
      // The table of mounts may be a moment old.
      const device = statAt(disk)?.dev;
      if (!devices.has(disk)) devices.set(disk, device);
      if (!mounts.isConnected(disk) || devices.get(disk) !== device) throw new Skip('Its disk is not connected');
    }
  }

  const isWhereWePutIt = ({ from, to, mark, copy }: Step & Transfer) =>
    isMarked(to, copy ?? mark) && !(isTrash && isTrashedFromElsewhere(to, from));

  function missing({ to }: Transfer): Skip {
    if (isTrash) return new Skip('It is no longer in the trash');
    return new Skip(statAt(to) ? 'It was replaced at the destination' : 'It is no longer at the destination');
  }

  /** False when somebody restored it by other means, such as the desktop's trash. Throws when it is in neither place. */
  function isAway(original: Step & Transfer): boolean {
    if (isWhereWePutIt(original)) return true;
    if (isMarked(original.from, original.mark)) return false;
    throw missing(original);
  }

  return {
    intend({ path, bytes, original, isUncertain }, { mounts }, attempt) {
      const { step, ids, disks } = original;
      requireConnected(disks, mounts);
      if (isUncertain) throw new Error('It was interrupted, and what is left of that cannot be checked');
      const intent = { undoes: step, ids, bytes, from: original.to, disks };
      if (!isAway(original)) return { ...intent, mark: original.mark, to: path };
      const to = attempt === 1 && beingVacated.has(path) ? path : names.near(path);
      return { ...intent, mark: markOf(original.to), to };
    },
    perform({ path, original }, step, context) {
      requireConnected(step.disks, context.mounts);
      if (isAway(original)) {
        makeFolders(dirname(step.to), context.unflushed);
        moveItem(step, context, () => {
          if (!isWhereWePutIt(original)) throw missing(original);
        });
      }
      if (isTrash) removeTrashInfo(original.to, path);
    },
    report: ({ path }, { ids, to }) => (to === path ? { ids, renamedTo: null } : { ids: [], renamedTo: to }),
  };
}
