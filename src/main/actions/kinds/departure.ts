import { dirname } from 'node:path';
import { markOf } from '../journal/mark';
import type { ActionItem, PlannedItem } from '../plan/action-item';
import { findUnchanged, recheck, requireKeptCopy } from '../plan/recheck';
import type { StepContext } from '../transfer/transfer';

/* What the steps of all kinds share. */

/** The part of a step that says which item it takes. */
export function departure({ path, item, bytes }: PlannedItem, { mounts }: StepContext) {
  findUnchanged(item);
  return {
    bytes,
    mark: markOf(path),
    from: path,
    disks: [mounts.rootOf(dirname(path))],
    fingerprint: item.kind === 'folder' ? item.fingerprint : undefined,
    kept: item.duplicate?.kept?.path,
  };
}

/** The last check before an item leaves its place. */
export function confirmRemoval(item: ActionItem, { mounts, checkpoint }: StepContext): void {
  requireKeptCopy(item);
  recheck(item, mounts, checkpoint);
}

export const reportGone = ({ ids }: PlannedItem) => ({ ids, renamedTo: null });
