import { basename, dirname } from 'node:path';
import { foldCase } from '../../../shared/values/fold';
import { readDirectory } from '../../disk/read-directory';
import { statAt } from '../../disk/stat-at';
import type { MoveStep } from '../journal/journal-records';
import { isMarked } from '../journal/mark';
import { removePlaceholder, renameWithoutOverwrite } from '../transfer/safe-rename';
import { putBack, temporaryPaths } from '../transfer/transfer';
import type { StepContext } from './steps';

/*
 * A disk that ignores case takes `a.JPG` and `a.jpg` for one name. The new name then seems taken, and some such disks
 * ignore a rename between the two. So the item goes by way of a third name.
 */

/** Whether the folder has this name as it is spelt. */
export function isListed(path: string): boolean {
  return readDirectory(dirname(path), (name) => name).includes(basename(path));
}

/** Whether `to` is taken only by the item at `from` itself. */
export function isCaseChange(from: string, to: string): boolean {
  if (from === to || dirname(from) !== dirname(to) || foldCase(from) !== foldCase(to)) return false;
  return statAt(to) !== null && !isListed(to);
}

export function changeCase(step: MoveStep, { journal, unflushed }: Pick<StepContext, 'journal' | 'unflushed'>): void {
  const { aside } = temporaryPaths(journal.header.actionId, step);
  const isFolder = step.mark.kind === 'folder';
  renameWithoutOverwrite(step.from, aside, isFolder);
  try {
    renameWithoutOverwrite(aside, step.to, isFolder);
  } catch (error) {
    putBack(aside, step);
    throw error;
  }
  unflushed.add(dirname(step.to));
}

/** After a crash: gives an item that is under the third name its old one, and tells whether the step took place. */
export function settleCaseChange(actionId: string, step: MoveStep): boolean {
  const { aside } = temporaryPaths(actionId, step);
  if (isMarked(aside, step.mark)) {
    removePlaceholder(step.to);
    removePlaceholder(step.from);
    putBack(aside, step);
  } else removePlaceholder(aside);
  return isMarked(step.to, step.mark) && isListed(step.to);
}
