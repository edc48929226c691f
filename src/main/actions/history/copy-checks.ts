import { dirname } from 'node:path';
import { isSecondView } from '../../compare/second-view';
import { reasonOf } from '../../disk/fs-error';
import { HOLDS_MOUNT, type Mounts } from '../../disk/mounts';
import { statAt } from '../../disk/stat-at';
import { Cancelled, neverCancel, Skip, type Checkpoint } from '../control';
import type { StepContext } from '../run/steps';
import { digestOfCopy } from '../transfer/copy-digest';
import { requireNoLinks } from '../transfer/disk';
import { withRegularFile } from '../transfer/same-content';
import { isSameListing, listWhole, type TreeNode } from '../transfer/tree-listing';
import { hasTwin } from './has-twin';
import { isWherePut, NOT_AT_DESTINATION, NOT_CONNECTED, type RecordedMove } from './whereabouts';

/* What must hold of a copy, and of its original, before Undo may remove the copy. */

const ORIGINAL_NOT_CONNECTED = 'The disk of its original is not connected';
const ORIGINAL_GONE = 'Its original was moved or deleted, so this may be the last copy';
const COPY_CHANGED = 'It was changed after it was copied';
const DIFFERS = 'It is no longer identical to its original';
const IS_ORIGINAL = 'Its original seems to be this very item, seen through another mount';

/** What the checks saw on both sides. */
export interface Listings {
  copy: TreeNode[];
  original: TreeNode[];
}

/** A quick look, which reads no content. Throws `Skip` unless the copy and an original are both in their places. */
export function requireBoth(made: RecordedMove, mounts: Mounts): void {
  const [ofOriginal = '', ofCopy = ofOriginal] = made.disks;
  if (!mounts.isConnected(ofCopy)) throw new Skip(NOT_CONNECTED);
  if (!isWherePut(made)) throw new Skip(statAt(made.to) ? COPY_CHANGED : NOT_AT_DESTINATION);
  if (!mounts.isConnected(ofOriginal)) throw new Skip(ORIGINAL_NOT_CONNECTED);
  if (!statAt(made.from)) throw new Skip(ORIGINAL_GONE);
}

/** Throws `Skip` unless the copy is just as the action made it, and its original still holds every byte of it. */
export function listRemovable(made: RecordedMove, { mounts, checkpoint }: StepContext): Listings {
  const { from, to, digest } = made;
  requireBoth(made, mounts);
  requireNoLinks(dirname(to));
  if (mounts.holdsMount(to)) throw new Skip(HOLDS_MOUNT);
  // Listing comes first, so that the checks vouch for what is in the lists.
  const copy = listWhole(to, checkpoint);
  if (digestOfCopy(to, copy) !== digest) throw new Skip(COPY_CHANGED);
  const original = listOriginal(from, mounts, checkpoint);
  if (!copy.every((node) => hasTwin(node, to, from, checkpoint))) {
    throw new Skip(copy[0]?.dev === original[0]?.dev && isSecondView(to, from) ? IS_ORIGINAL : DIFFERS);
  }
  // Comparing may have taken minutes.
  if (!isSameListing(copy, listWhole(to, checkpoint))) throw new Skip(COPY_CHANGED);
  return { copy, original };
}

/**
 * The last check, once the copy has left its name. No inode or time tells for sure that two paths are one item, as on a
 * share that is mounted twice. But if they are, the original has now gone too.
 */
export function requireOriginalStays({ from, to }: RecordedMove, { original }: Listings, isAside: boolean): void {
  if (!isAside && isSecondView(to, from)) throw new Skip(IS_ORIGINAL);
  let now: TreeNode[];
  try {
    // A mount may answer from its cache when asked about a file, but not when asked to open it.
    if (original[0]?.kind === 'file') withRegularFile(from, () => {});
    now = listWhole(from, neverCancel);
  } catch {
    throw new Skip('Its original has just gone, or is this very item seen through another mount');
  }
  if (!isSameListing(original, now)) throw new Skip(DIFFERS);
}

function listOriginal(path: string, mounts: Mounts, checkpoint: Checkpoint): TreeNode[] {
  try {
    requireNoLinks(dirname(path));
    if (mounts.holdsMount(path)) throw new Skip(HOLDS_MOUNT);
    return listWhole(path, checkpoint);
  } catch (error) {
    throw error instanceof Cancelled ? error : new Skip(`Its original cannot be checked: ${reasonOf(error)}`);
  }
}
