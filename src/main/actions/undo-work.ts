import { dirname } from 'node:path';
import { Skip } from './control';
import { makeFolders, statAt } from './disk';
import type { Journal } from './journal';
import type { Step } from './ledger';
import { isMarked, markOf } from './mark';
import { NOT_CONNECTED } from './mounts';
import { FreeNames } from './names';
import type { Work } from './step-runner';
import type { Task } from './tally';
import { moveItem, type Transfer } from './transfer';
import { isTrashedFromElsewhere, removeTrashInfo } from './trash-info';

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

  const isWhereWePutIt = ({ from, to, mark, copy }: Step & Transfer) =>
    isMarked(to, copy ?? mark) && !(isTrash && isTrashedFromElsewhere(to, from));
  // Somebody restored it by other means, such as the desktop's trash.
  const isBack = (original: Step & Transfer) => !isWhereWePutIt(original) && isMarked(original.from, original.mark);

  function confirm(original: Step & Transfer): void {
    if (isWhereWePutIt(original)) return;
    if (isTrash) throw new Skip('It is no longer in the trash');
    throw new Skip(statAt(original.to) ? 'It was replaced at the destination' : 'It is no longer at the destination');
  }

  return {
    intend({ path, bytes, original, isUncertain }, { mounts }, attempt) {
      const { step, ids, disks } = original;
      // Otherwise its folders would be made again on the disk below, where the mount will later hide them.
      if (!disks.every((disk) => mounts.isConnected(disk))) throw new Skip(NOT_CONNECTED);
      if (isUncertain) throw new Error('It was interrupted, and what is left of that cannot be checked');
      const intent = { undoes: step, ids, bytes, from: original.to, disks };
      if (isBack(original)) return { ...intent, mark: original.mark, to: path };
      confirm(original);
      const to = attempt === 1 && beingVacated.has(path) ? path : names.near(path);
      return { ...intent, mark: markOf(original.to), to };
    },
    perform({ path, original }, step, context) {
      if (!isBack(original)) {
        confirm(original);
        makeFolders(dirname(step.to), context.unflushed);
        moveItem(step, context, () => confirm(original));
      }
      if (isTrash) removeTrashInfo(original.to, path);
    },
    report: ({ path }, { ids, to }) => (to === path ? { ids, renamedTo: null } : { ids: [], renamedTo: to }),
  };
}
