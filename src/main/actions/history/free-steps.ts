import { dirname } from 'node:path';
import { HOLDS_MOUNT, type Mounts } from '../../disk/mounts';
import { childPath } from '../../disk/path-relations';
import { statAt } from '../../disk/stat-at';
import { measureFolder } from '../../measure/measure-folder';
import { Cancelled, neverCancel, Skip, type Checkpoint } from '../control';
import type { Journal } from '../journal/journal';
import type { Step } from '../journal/journal-records';
import { isDiskFull } from '../journal/reserve';
import { isMarked, markOf } from '../journal/mark';
import type { Item, StepContext, Steps } from '../run/steps';
import { findEntry, requireNoLinks } from '../transfer/disk';
import { removeListed, requireRemovable } from '../transfer/remove-tree';
import { renameIfFree } from '../transfer/safe-rename';
import { listWhole, type TreeNode } from '../transfer/tree-listing';
import { infoPathOf, removeTrashInfo } from '../trash/trash-info';
import { hasTwin } from './has-twin';
import { isWherePut, missing, NOT_CONNECTED, type RecordedMove } from './whereabouts';

/* Erases from a trash what an action put there. */

const CHANGED = 'It changed after it was put in the trash';

/** `path` is where the item came from. */
export interface TrashedItem extends Item {
  original: RecordedMove;
  /** The user knows that the copy which was kept is gone or changed. */
  mayBeLastCopy: boolean;
}

type Surroundings = Pick<StepContext, 'journal' | 'mounts' | 'checkpoint'>;

/** Lists a trashed item. Throws `Skip` unless all of it is exactly what the action put there. */
export function listUnchanged(original: RecordedMove, { journal, mounts, checkpoint }: Surroundings): TreeNode[] {
  const { to, mark, copy } = original;
  requireOurs(original, journal, mounts);
  if (mounts.holdsMount(to)) throw new Skip(HOLDS_MOUNT);
  // Listing comes first, so that the checks vouch for what is in the list.
  const nodes = listWhole(to, checkpoint);
  const [then, now] = [copy ?? mark, markOf(to)];
  if (!isMarked(to, then) || now.modified !== then.modified) throw new Skip(CHANGED);
  if (now.kind !== 'folder') {
    if (now.size !== then.size) throw new Skip(CHANGED);
  } else if (original.fingerprint !== undefined && now.inode === then.inode && !copy) {
    if (measureFolder(findEntry(to), checkpoint).fingerprint !== original.fingerprint) throw new Skip(CHANGED);
  } else {
    // A fingerprint is of inode numbers too, which some disks make up anew at each mount. Version 1 has none.
    const startedAt = Date.parse(journal.header.startedAt);
    if (nodes.some((node) => node.suffix !== '' && changedAt(node) > startedAt)) throw new Skip(CHANGED);
  }
  return nodes;
}

function requireOurs(original: RecordedMove, { ledger }: Journal, mounts: Mounts): void {
  if (!original.disks.every((disk) => mounts.isConnected(disk))) throw new Skip(NOT_CONNECTED);
  if (!isWherePut(original)) throw missing(original);
  requireNoLinks(dirname(original.to));
  const info = original.trash?.kind === 'desktop' ? statAt(infoPathOf(original.to)) : null;
  if (info && Math.floor(info.mtimeMs) > (ledger.endedAt ?? Infinity)) {
    throw new Skip('It was restored, and put in the trash again later');
  }
}

/** A file's change time is no guide: it moves whenever one of its other hard links goes. */
const changedAt = ({ kind, mtimeMs, ctimeMs }: TreeNode) => Math.floor(kind === 'folder' ? ctimeMs : mtimeMs);

export const freeSteps: Steps<TrashedItem> = {
  describe({ original: { step, to, mark, copy, disks, trash } }) {
    return { frees: step, from: to, mark: copy ?? mark, disks, trash };
  },
  perform({ path, original, mayBeLastCopy }, step, context) {
    const nodes = listUnchanged(original, context);
    if (!mayBeLastCopy) requireKeptContent(original, nodes, context.checkpoint);
    requireRemovable(step.from, nodes);
    erase(step, nodes, context);
    context.unflushed.add(dirname(step.from));
    if (step.trash?.kind === 'desktop') removeTrashInfo(step.from, path);
  },
};

/** It went to the trash because there was another copy. That may have changed since, and Erase has no way back. */
function requireKeptContent({ to, kept }: RecordedMove, nodes: TreeNode[], checkpoint: Checkpoint): void {
  if (kept === undefined) return;
  const halfway: Checkpoint = (bytes = 0) => checkpoint(bytes / 2);
  if (!contentOf(nodes).every((node) => isHardLinkAt(node, kept) || hasTwin(node, to, kept, halfway))) {
    throw new Skip('The copy that was kept is gone or changed, so this may be the last one');
  }
}

/** What the kept copy of a duplicate has to have too. */
export const contentOf = (nodes: TreeNode[]): TreeNode[] => nodes.filter(({ kind }) => kind !== 'folder');

function isHardLinkAt({ suffix, hardLink, dev, ino }: TreeNode, kept: string): boolean {
  const other = statAt(kept + suffix);
  return hardLink !== null && other?.dev === dev && other.ino === ino;
}

function asidePathOf({ header }: Journal, { from, step }: Step): string {
  return childPath(dirname(from), `.file-sweeper-${header.actionId}-${step}.old`);
}

/** A folder first leaves its name in one move, so that neither a kill nor Cancel leaves half of it to be restored. */
function erase(step: Step, nodes: TreeNode[], { journal, checkpoint }: StepContext): void {
  let path = step.from;
  try {
    if (nodes.length > 1) renameIfFree(step.from, (path = asidePathOf(journal, step)));
  } catch (error) {
    // The new name may need room, and making room is what this is for.
    if (!isDiskFull(error)) throw error;
    path = step.from;
  }
  try {
    removeListed(path, nodes, (bytes) => reportOnly(checkpoint, bytes));
  } catch (error) {
    if (path !== step.from) renameIfFree(path, step.from);
    throw error;
  }
}

function reportOnly(checkpoint: Checkpoint, bytes?: number): void {
  try {
    checkpoint(bytes);
  } catch (error) {
    if (!(error instanceof Cancelled)) throw error;
  }
}

/** After a crash: finishes a folder whose erasing had begun, and tells whether the step took place. */
export function settleFreeing(journal: Journal, step: Step): boolean {
  const aside = asidePathOf(journal, step);
  if (statAt(aside)) {
    // It was checked in full before it got this name. What has been written into it since is not ours to erase.
    const checkedAt = Math.max(Date.parse(journal.header.startedAt), journal.ledger.endedAt ?? 0);
    const nodes = listWhole(aside, neverCancel).filter(
      (node) => node.kind === 'folder' || changedAt(node) <= checkedAt,
    );
    try {
      removeListed(aside, nodes, neverCancel);
    } catch {
      renameIfFree(aside, step.from);
    }
  }
  if (isMarked(step.from, step.mark)) return false;
  const original = journal.ledger.done.get(step.frees ?? -1);
  if (original && step.trash?.kind === 'desktop') removeTrashInfo(step.from, original.from);
  return true;
}
