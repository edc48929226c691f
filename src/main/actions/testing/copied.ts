import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { tempTree } from '../../../testing/fixtures';
import { copyTo, reasons, workbench } from './workbench';

export const TREE = { 'in/file': 'first', 'in/box/deep/one': 'one', 'in/box/link': { link: 'deep' }, fine: 'fine' };
export const ITEMS = ['in/file', 'in/box', 'fine'];
export const CHANGED = 'It was changed after it was copied';
export const GONE = 'Its original was moved or deleted, so this may be the last copy';
export const DIFFERS = 'It is no longer identical to its original';

/** A workbench on which a Copy has just run. */
export async function copied({ bench = workbench(TREE), items = ITEMS, away = bench.destination, ...options } = {}) {
  const receipt = await bench.act(copyTo(away, options), ...items);
  const { actionId } = receipt;
  const undo = (control?) => bench.undo(actionId, control);
  const skipped = async (control?) => reasons((await undo(control)).receipt.skipped);
  return { ...bench, receipt, actionId, away, copy: (path) => join(away, path), undo, skipped };
}

/** Keeps the time, to the nanosecond. */
export function rewriteUnnoticed(path, text) {
  const kept = join(tempTree({ times: '' }), 'times');
  execFileSync('touch', ['-r', path, kept]);
  writeFileSync(path, text);
  execFileSync('touch', ['-r', kept, path]);
}
