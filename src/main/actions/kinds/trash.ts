import { basename, dirname } from 'node:path';
import type { RequestOf } from '../../../shared/actions';
import { Mounts } from '../../disk/mounts';
import { childPath } from '../../disk/path-relations';
import { statAt } from '../../disk/stat-at';
import { Skip } from '../control';
import type { PlannedItem } from '../plan/action-item';
import type { Work } from '../run/step-runner';
import { FreeNames, MAX_NAME_BYTES, survivesSystemTrash } from '../transfer/names';
import { NameTaken, renameIfFree } from '../transfer/safe-rename';
import { moveItem, type Transfer } from '../transfer/transfer';
import { homeTrashOf, recordedPathOf, TrashFolders } from '../trash/trash-folders';
import { dropTrashInfo, INFO_SUFFIX, infoPathOf, removeTrashInfo, writeTrashInfo } from '../trash/trash-info';
import { confirmRemoval, departure, reportGone } from './departure';
import { CAN_BE_UNDONE, type Policy, type Setting, type SystemTrash } from './policy';

const NOT_FREE_YET = 'The space is not free until you empty the trash.';

export function trash(_request: RequestOf<'trash'>, { places, mounts, systemTrash }: Setting): Policy {
  if (systemTrash) {
    return {
      effect: 'discards',
      undo: 'system',
      admit: () => [],
      notes: () => [{ tone: 'note', text: `To get them back, restore them from the system’s trash. ${NOT_FREE_YET}` }],
      steps: () => systemTrashWork(systemTrash),
    };
  }
  const homeTrash = homeTrashOf(places.dataHome);
  const trashFolders = new TrashFolders(homeTrash, mounts, 'look');
  return {
    effect: 'discards',
    undo: 'here',
    admit({ path }) {
      trashFolders.for(path);
      return [];
    },
    notes: () => [{ tone: 'note', text: `${CAN_BE_UNDONE} ${NOT_FREE_YET}` }],
    steps: () => trashWork(homeTrash),
  };
}

function trashWork(homeTrash: string): Work<PlannedItem, Transfer> {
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

function systemTrashWork(systemTrash: SystemTrash): Work<PlannedItem> {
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
