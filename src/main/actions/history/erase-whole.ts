import { dirname } from 'node:path';
import { isDiskFull } from '../../disk/fs-error';
import { Cancelled, type Checkpoint } from '../control';
import type { Journal } from '../journal/journal';
import type { Step } from '../journal/journal-records';
import type { StepContext } from '../run/steps';
import { afterRename, removeListed, requireRemovable } from '../transfer/remove-tree';
import { renameWithoutOverwrite } from '../transfer/safe-rename';
import { putBack, temporaryPaths } from '../transfer/transfer';
import type { TreeNode } from '../transfer/tree-listing';

/** The hidden name that the item of a step has while it is being erased. */
export const asidePathOf = ({ header }: Journal, step: Step): string =>
  temporaryPaths(header.actionId, { ...step, to: step.from }).aside;

/**
 * A folder first leaves its name in one move, so that neither a kill nor Cancel leaves half of it under that name. So
 * does any item that has a `lastCheck`, which is told whether the disk had room for that move, and throws to save it.
 */
export function eraseWhole(
  step: Step,
  nodes: TreeNode[],
  { journal, checkpoint, unflushed }: StepContext,
  lastCheck?: (isAside: boolean) => void,
): void {
  requireRemovable(step.from, nodes);
  const aside = asidePathOf(journal, step);
  const isAside = (nodes.length > 1 || lastCheck !== undefined) && renameIfRoom(step, aside);
  try {
    lastCheck?.(isAside);
    removeListed(isAside ? aside : step.from, isAside ? afterRename(aside, nodes) : nodes, withoutCancel(checkpoint));
  } catch (error) {
    if (isAside) putBack(aside, step);
    throw error;
  }
  unflushed.add(dirname(step.from));
}

/** A new name may need room, and making room is what this is for. */
function renameIfRoom({ from, mark }: Step, to: string): boolean {
  try {
    renameWithoutOverwrite(from, to, mark.kind === 'folder');
    return true;
  } catch (error) {
    if (isDiskFull(error)) return false;
    throw error;
  }
}

function withoutCancel(checkpoint: Checkpoint): Checkpoint {
  return (bytes) => {
    try {
      checkpoint(bytes);
    } catch (error) {
      if (!(error instanceof Cancelled)) throw error;
    }
  };
}
