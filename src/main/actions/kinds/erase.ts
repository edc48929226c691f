import { errorCode, reasonOf } from '../../disk/fs-error';
import { statAt } from '../../disk/stat-at';
import { Cancelled, Skip } from '../control';
import type { ActionItem, PlannedItem } from '../plan/action-item';
import { requireKeptCopy } from '../plan/recheck';
import { removeListed, requireRemovable } from '../transfer/remove-tree';
import { haveSameContent } from '../transfer/same-content';
import { listConfirmed, type StepContext } from '../transfer/transfer';
import { requireComplete } from '../transfer/tree-listing';
import { confirmRemoval, departure } from './departure';
import type { Policy } from './policy';

export function erase(): Policy {
  return {
    effect: 'discards',
    undo: 'never',
    admit(_item, listing) {
      requireComplete(listing);
      return [];
    },
    notes: () => [{ tone: 'danger', text: 'Erased items do not go to the trash. This cannot be undone.' }],
    steps: () => ({
      describe: departure,
      perform: (item, _step, context) => eraseItem(item, context),
    }),
  };
}

function eraseItem({ path, item }: PlannedItem, context: StepContext): void {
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
}

/** There is no way back from Erase, so here size and time are not proof enough that a duplicate still is one. */
function requireIdenticalCopy(item: ActionItem, { checkpoint }: StepContext): void {
  requireKeptCopy(item);
  const kept = item.duplicate?.kept;
  if (kept && !haveSameContent(item.path, kept.path, checkpoint)) {
    throw new Skip('It is no longer identical to the copy to keep');
  }
}
