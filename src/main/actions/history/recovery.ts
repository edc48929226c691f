import { readlinkSync } from 'node:fs';
import { dirname } from 'node:path';
import { fsPath } from '../../disk/raw-path';
import { kindOf } from '../../disk/read-directory';
import { neverCancel } from '../control';
import { statAt } from '../../disk/stat-at';
import { flushFolders, removeEmptyFolders } from '../transfer/disk';
import type { Journal } from '../journal/journal';
import type { Header } from '../journal/journal-records';
import type { Step } from '../journal/ledger';
import { isMarked } from '../journal/mark';
import { Mounts } from '../../disk/mounts';
import { removeListed, removeTemporary } from '../transfer/remove-tree';
import { removePlaceholder, renameWithoutOverwrite } from '../transfer/safe-rename';
import { haveSameContent } from '../transfer/same-content';
import { putBack, takeBackCopy, temporaryPaths, type Transfer } from '../transfer/transfer';
import { removeTrashInfo } from '../trash/trash-info';
import { listWhole, type TreeNode } from '../transfer/tree-listing';

/**
 * Finds out from the disks what became of the steps that have no outcome, tidies up after them, and records it. It can
 * itself be killed and run again. A step that cannot be judged now, as on an unplugged disk, stays open for next time.
 */
export function recover(journal: Journal): void {
  const { header, ledger } = journal;
  if (ledger.closingSummary?.open === 0) return;
  const mounts = new Mounts();
  const unflushed = new Set<string>();
  const done: number[] = [];
  const notDone: number[] = [];
  for (const step of ledger.open.values()) {
    try {
      if (!step.disks.every((disk) => mounts.isConnected(disk))) continue;
      (settle(header, step) ? done : notDone).push(step.step);
      unflushed.add(dirname(step.to ?? step.from));
    } catch {
      // It stays open, and Undo reports it.
    }
  }
  if (ledger.closingSummary && done.length + notDone.length === 0) return;
  flushFolders(unflushed);
  journal.append([{ type: 'outcome', done, notDone }]);
  // Only now does the ledger know which of these folders are moved items.
  removeEmptyFolders(ledger.folders);
  journal.append([ledger.summary()]);
}

/** Whether the step took place. */
function settle(header: Header, step: Step): boolean {
  const { from, to } = step;
  if (to === undefined) return !isMarked(from, step.mark);
  const isDone = settleTransfer(header, { ...step, to });
  if (header.kind === 'trash') {
    if (step.undoes === undefined) removeTrashInfo(to, from);
    else removeTrashInfo(from, to);
  }
  return isDone;
}

function settleTransfer({ actionId, kind }: Header, step: Step & Transfer): boolean {
  const { from, to, mark, copy } = step;
  const { part, aside } = temporaryPaths(actionId, step);
  const isAtSource = isMarked(from, mark);
  if (!isMarked(to, copy ?? mark)) removePlaceholder(to);

  // A complete copy whose original is gone may be all that is left. Any other is of no use.
  if (copy && !isAtSource && isMarked(part, copy)) renameWithoutOverwrite(part, to, mark.kind === 'folder');
  else removeTemporary(part);

  const hasArrived = isMarked(to, copy ?? mark);
  if (statAt(aside)) finishRemoval(aside, step);
  if (!copy) return hasArrived && !isAtSource;
  if (!hasArrived || !isAtSource || kind === 'copy') return hasArrived;

  // It is in both places, and either may have been edited since. The copy goes only if it adds nothing.
  if (!listWhole(to, neverCancel).every((node) => hasTwin(node, to, from))) return true;
  takeBackCopy(to, part);
  return false;
}

/** Of a source that was being removed, only what is provably at the destination goes. The rest gets its name back. */
function finishRemoval(aside: string, step: Transfer): void {
  const twinned = listWhole(aside, neverCancel).filter((node) => hasTwin(node, aside, step.to));
  try {
    removeListed(aside, twinned, neverCancel);
  } catch {
    // What is left is put back below.
  }
  if (!statAt(aside)) return;
  removePlaceholder(step.from);
  putBack(aside, step);
}

function hasTwin(node: TreeNode, top: string, otherTop: string): boolean {
  const path = top + node.suffix;
  const otherPath = otherTop + node.suffix;
  const other = statAt(otherPath);
  // The very same file, reached through a link, is no second copy.
  if (!other || kindOf(other) !== node.kind || (other.dev === node.dev && other.ino === node.ino)) return false;
  switch (node.kind) {
    case 'file':
      return other.size === node.size && haveSameContent(path, otherPath, neverCancel);
    case 'link':
      return readlinkSync(fsPath(path), 'buffer').equals(readlinkSync(fsPath(otherPath), 'buffer'));
    case 'folder':
      return true;
    case 'other':
      return false;
  }
}
