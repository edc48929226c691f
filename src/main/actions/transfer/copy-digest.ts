import { createHash } from 'node:crypto';
import { dirname } from 'node:path';
import { fileSystemOf, isForeign, isSameStoredTime } from '../../disk/file-system';
import { extendedAttributesOf } from './attributes';
import type { TreeNode } from './tree-listing';

const DIGEST_BYTES = 12;

/**
 * Changes when anything in a copy is added, removed, renamed, edited, tagged or given another mode. It leaves out what
 * a disk may make up anew when it is plugged in again, such as inode numbers, and the times of folders.
 */
export function digestOfCopy(path: string, nodes: TreeNode[]): string {
  const hasModes = !isForeign(fileSystemOf(dirname(path)));
  const hash = createHash('sha256');
  for (const { suffix, kind, size, mtimeMs, mode } of nodes.toSorted((a, b) => (a.suffix < b.suffix ? -1 : 1))) {
    const content = kind === 'folder' ? [] : [size, isSameStoredTime(mtimeMs, 0) ? 0 : mtimeMs];
    const tags = Object.entries(extendedAttributesOf(path + suffix)).sort();
    hash.update(JSON.stringify([suffix, kind, content, hasModes && mode, tags]));
  }
  return hash.digest().toString('base64', 0, DIGEST_BYTES);
}
