import { basename, dirname } from 'node:path';
import { errorCode, reasonOf } from '../../disk/fs-error';
import { childPath } from '../../disk/path-relations';
import type { ActionItem } from '../plan/action-item';
import { Cancelled, Skip } from '../control';
import { statAt } from '../../disk/stat-at';
import { makeFolders, missingFolders } from '../transfer/disk';
import { markOf } from '../journal/mark';
import { Mounts } from '../../disk/mounts';
import { FreeNames, MAX_NAME_BYTES, survivesSystemTrash, targetOf } from '../transfer/names';
import type { PlannedItem, PlannedLayout } from '../plan/plan';
import { findUnchanged, recheck, requireKeptCopy } from '../plan/recheck';
import { removeListed, requireRemovable } from '../transfer/remove-tree';
import { NameTaken, renameIfFree } from '../transfer/safe-rename';
import { haveSameContent } from '../transfer/same-content';
import type { Work } from '../run/step-runner';
import { copyItem, listConfirmed, moveItem, type StepContext, type Transfer } from '../transfer/transfer';
import { recordedPathOf, TrashFolders } from '../trash/trash-folders';
import { dropTrashInfo, INFO_SUFFIX, infoPathOf, removeTrashInfo, writeTrashInfo } from '../trash/trash-info';

/* What each kind of action does to one planned item. */

export type SystemTrash = (path: string) => Promise<void>;

function departure({ path, item, ids, bytes }: PlannedItem, { mounts }: StepContext) {
  findUnchanged(item);
  return { ids, bytes, mark: markOf(path), from: path, disks: [mounts.rootOf(dirname(path))] };
}

function confirmRemoval(item: ActionItem, { mounts, checkpoint }: StepContext): void {
  requireKeptCopy(item);
  recheck(item, mounts, checkpoint);
}

const reportGone = ({ ids }: PlannedItem) => ({ ids, renamedTo: null });

export function trashWork(homeTrash: string): Work<PlannedItem, Transfer> {
  const trashFolders = new TrashFolders(homeTrash, new Mounts(), 'make');
  const isTaken = (path: string) => Boolean(statAt(infoPathOf(path)) ?? statAt(path));
  const names = new FreeNames(isTaken, MAX_NAME_BYTES - INFO_SUFFIX.length);
  return {
    intend: (task, context) => ({
      ...departure(task, context),
      to: names.near(childPath(trashFolders.for(task.path).files, basename(task.path))),
    }),
    perform({ path, item }, step, context) {
      writeTrashInfo(step.to, recordedPathOf(path, trashFolders.for(path)));
      context.unflushed.add(dirname(infoPathOf(step.to)));
      try {
        // The info file has claimed the name. A placeholder would also make ext4 write out each fresh file at once.
        moveItem(step, context, () => confirmRemoval(item, context), renameIfFree);
      } catch (error) {
        // Left beside a stranger's item, the info file would offer to restore that to our item's place.
        if (error instanceof NameTaken) dropTrashInfo(step.to);
        else removeTrashInfo(step.to, path);
        throw error;
      }
    },
    report: reportGone,
  };
}

export function systemTrashWork(systemTrash: SystemTrash): Work<PlannedItem> {
  return {
    intend: departure,
    async perform({ path, item }, _step, context) {
      if (!survivesSystemTrash(path)) throw new Skip("The system's trash cannot take its name");
      confirmRemoval(item, context);
      await systemTrash(path);
    },
    report: reportGone,
  };
}

export function transferWork(
  { kind, onClash }: { kind: 'move' | 'copy'; onClash: 'rename' | 'skip' },
  layout: PlannedLayout,
  tasks: PlannedItem[],
): Work<PlannedItem, Transfer> {
  // An item that took the name of a folder which others need would have them put inside it.
  const needed = new Set<string>();
  for (const { item } of tasks) {
    for (let folder = dirname(targetOf(item, layout)); !needed.has(folder); folder = dirname(folder))
      needed.add(folder);
  }
  const names = new FreeNames((path) => needed.has(path) || statAt(path) !== null);
  return {
    intend(task, context) {
      const intent = departure(task, context);
      const wanted = targetOf(task.item, layout);
      if (onClash === 'skip' && statAt(wanted)) throw new Skip('Its name is already taken at the destination');
      const to = onClash === 'skip' ? wanted : names.near(wanted);
      const disks = [...new Set([...intent.disks, context.mounts.rootOf(dirname(to))])];
      return { ...intent, to, disks, folders: missingFolders(dirname(to)) };
    },
    perform({ item }, step, context) {
      // Items put where an unplugged disk used to be would be hidden when it is mounted again.
      if (statAt(layout.destination)?.dev !== layout.device) throw new Error('The destination no longer exists');
      makeFolders(dirname(step.to), context.unflushed);
      if (kind === 'move') moveItem(step, context, () => confirmRemoval(item, context));
      else copyItem(step, context, () => recheck(item, context.mounts, context.checkpoint));
    },
    report: ({ item, ids }, { to }) => ({
      ids: kind === 'move' ? ids : [],
      renamedTo: to === targetOf(item, layout) ? null : to,
    }),
  };
}

export const eraseWork: Work<PlannedItem> = {
  intend: departure,
  perform({ path, item }, _step, context) {
    const nodes = listConfirmed(path, context, () => {
      requireIdenticalCopy(item, context);
      confirmRemoval(item, context);
    });
    requireRemovable(path, nodes);
    try {
      removeListed(path, nodes, context.checkpoint);
    } catch (error) {
      if (nodes.every(({ suffix }) => statAt(path + suffix))) throw error;
      const cause = errorCode(error) === 'ENOTEMPTY' ? 'Something new was put into it' : reasonOf(error);
      throw new Error(`It was only partly erased: ${error instanceof Cancelled ? 'Cancelled' : cause}`, {
        cause: error,
      });
    }
  },
  report: reportGone,
};

/** There is no way back from Erase, so here size and time are not proof enough that a duplicate still is one. */
function requireIdenticalCopy(item: ActionItem, { checkpoint }: StepContext): void {
  requireKeptCopy(item);
  const kept = item.duplicate?.kept;
  if (kept && !haveSameContent(item.path, kept.path, checkpoint)) {
    throw new Skip('It is no longer identical to the copy to keep');
  }
}
