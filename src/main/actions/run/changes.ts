import { dirname } from 'node:path';
import type { Header, Step } from '../journal/journal-records';

/** The paths that a run changed, so that results and the snapshot can follow. None of them lies in a trash. */
export interface Changes {
  /** These no longer hold their item, nor anything that was below it. */
  gone: string[];
  /** These hold an item now: one that was restored, moved or copied there, perhaps into folders that are new too. */
  back: string[];
  /** Old and new path, in one folder. */
  renamed: [string, string][];
  /** A step failed half way, so only the disk can tell. */
  unsure: string[];
}

export const noChanges = (): Changes => ({ gone: [], back: [], renamed: [], unsure: [] });

/** The ends of a step at which it changes what a scan can find. */
function endsOf({ kind }: Header, { from, to, trash, undoes, frees }: Step): { from?: string; to?: string } {
  if (frees !== undefined) return {};
  if (trash) return undoes === undefined ? { from } : { to };
  return kind === 'copy' && undoes === undefined ? { to } : { from, to };
}

export function addDone(changes: Changes, header: Header, step: Step): void {
  const { from, to } = endsOf(header, step);
  if (from && to && dirname(from) === dirname(to)) return void changes.renamed.push([from, to]);
  if (from) changes.gone.push(from);
  if (to) changes.back.push(to);
}

export function addUnsure(changes: Changes, header: Header, step: Step): void {
  const { from, to } = endsOf(header, step);
  for (const path of [from, to]) if (path) changes.unsure.push(path);
}
