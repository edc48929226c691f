import { lstatSync } from 'node:fs';
import { z } from 'zod';
import { COARSEST_TIME_MS, isSameStoredTime } from '../../disk/file-system';
import { fsPath } from '../../disk/raw-path';
import type { ExtendedAttributes } from './attributes';
import type { TreeNode } from './tree-listing';

/** What the copy of one file or folder could not hold of its original. The journal keeps it, and Undo gives it back. */
const originalSchema = z.object({
  /** The path inside the item: empty for the item itself. */
  suffix: z.string(),
  /** The modification time that the copy got. Once it has another, it was edited. */
  copyModified: z.number(),
  modified: z.number().optional(),
  mode: z.number().optional(),
  owner: z.object({ uid: z.number(), gid: z.number() }).optional(),
  extended: z.record(z.string(), z.string()).optional(),
});

export const originalsSchema = z.array(originalSchema);
export type Original = z.infer<typeof originalSchema>;

/** Times are copied to the microsecond. */
const TIME_PRECISION_MS = 0.002;

/** Null when the copy at `path` lacks nothing. */
export function originalOf(node: TreeNode, path: string, refused: ExtendedAttributes): Original | null {
  const { suffix, kind, mode, uid, gid, mtimeMs } = node;
  const copy = lstatSync(fsPath(path));
  const lost = {
    ...(Math.abs(copy.mtimeMs - mtimeMs) > TIME_PRECISION_MS && { modified: mtimeMs }),
    ...(kind !== 'link' && copy.mode !== mode && { mode }),
    ...((copy.uid !== uid || copy.gid !== gid) && { owner: { uid, gid } }),
    ...(Object.keys(refused).length > 0 && { extended: refused }),
  };
  return Object.keys(lost).length > 0 ? { suffix, copyModified: copy.mtimeMs, ...lost } : null;
}

/** A copy as it should be when it is back. One that was edited keeps its new time, and gains nobody's rights. */
export function asOriginal(copy: TreeNode, original: Original | undefined): TreeNode {
  if (!original) return copy;
  const { copyModified, modified = copy.mtimeMs, mode = copy.mode, owner } = original;
  const isEdited = !isSameStoredTime(copy.mtimeMs, copyModified);
  return { ...copy, ...owner, ...(isEdited ? { mode: mode & ~0o6000 } : { mode, mtimeMs: modified }) };
}

/** For the receipt. A time that is only rounded is not worth a word, and the review has spoken of permissions. */
export function notesOn(originals: Original[]): string[] {
  const lacksTime = ({ modified, copyModified }: Original) =>
    modified !== undefined && Math.abs(modified - copyModified) > COARSEST_TIME_MS;
  return [
    ...(originals.some(lacksTime) ? ['Its time could not be set at the destination'] : []),
    ...(originals.some(({ extended }) => extended)
      ? ['The destination did not take its tags or other attributes']
      : []),
  ];
}
