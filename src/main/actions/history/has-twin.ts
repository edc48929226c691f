import { readlinkSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fsPath } from '../../disk/raw-path';
import { kindOf } from '../../disk/read-directory';
import { realPathOf } from '../../disk/real-path';
import { statAt } from '../../disk/stat-at';
import { neverCancel } from '../control';
import { haveSameContent } from '../transfer/same-content';
import type { TreeNode } from '../transfer/tree-listing';

const placeOf = (path: string): string => join(realPathOf(dirname(path)), basename(path));

/** Whether a part of the item at `top` is also, byte for byte, at the same place in the item at `otherTop`. */
export function hasTwin(node: TreeNode, top: string, otherTop: string, checkpoint = neverCancel): boolean {
  const path = top + node.suffix;
  const otherPath = otherTop + node.suffix;
  const other = statAt(otherPath);
  if (!other || kindOf(other) !== node.kind) return false;
  // The very same file, reached through a link, is no second copy. Some drives number every file 0.
  const hasSameId = other.dev === node.dev && other.ino === node.ino;
  if (hasSameId && (node.ino !== 0 || placeOf(path) === placeOf(otherPath))) return false;
  switch (node.kind) {
    case 'file':
      return other.size === node.size && haveSameContent(path, otherPath, checkpoint);
    case 'link':
      return readlinkSync(fsPath(path), 'buffer').equals(readlinkSync(fsPath(otherPath), 'buffer'));
    case 'folder':
      return true;
    case 'other':
      return false;
  }
}
