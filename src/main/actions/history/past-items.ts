import { stringify } from 'csv-stringify/sync';
import { reasonOf } from '../../disk/fs-error';
import { Mounts } from '../../disk/mounts';
import { encodePath } from '../../disk/raw-path';
import type { Journal } from '../journal/journal';
import type { Header } from '../journal/journal-records';
import type { Recorded } from '../journal/ledger';
import type { ListItem } from '../list/item-list';
import { requireBoth } from './copy-checks';
import { isMove, locate, NOT_AT_DESTINATION, NOT_CONNECTED, type RecordedMove } from './whereabouts';

/* Every item of an action, with where it was and where it is. */

/** `path` is where it was, `target` where it is if that is known and elsewhere, and `detail` what became of it. */
export interface PastItem extends ListItem {
  step: Recorded;
  isBack: boolean;
}

type Whereabouts = Pick<PastItem, 'target' | 'detail'> & { canRestore?: boolean; isBack?: boolean };

export function pastItemsOf({ header, ledger }: Journal): PastItem[] {
  const mounts = new Mounts();
  return [...ledger.done.values()].map((step) => {
    const { target, detail, canRestore = false, isBack = false } = whereaboutsOf(header, step, mounts);
    const isLocked = !canRestore || header.undo !== 'here';
    const { from: path, bytes, mark } = step;
    return { path, isFolder: mark.kind === 'folder', bytes, target, detail, isChosen: false, isLocked, step, isBack };
  });
}

function whereaboutsOf({ kind }: Header, step: Recorded, mounts: Mounts): Whereabouts {
  const { fate, restoredTo, trash } = step;
  if (fate === 'freed') return { detail: 'Erased from the trash' };
  if (fate === 'restored' && kind === 'copy') return { detail: 'Copy removed' };
  if (fate === 'restored') return { target: restoredTo, detail: 'Restored', isBack: !restoredTo };
  if (!isMove(step)) return { detail: trash ? 'Moved to the system’s trash' : 'Erased' };
  if (kind === 'copy') return whereaboutsOfCopy(step, mounts);
  const place = locate(step, mounts);
  if (place === 'there') return { target: step.to, detail: trash && 'In the trash', canRestore: true };
  if (place === 'unknown') return { target: step.to, detail: NOT_CONNECTED };
  if (place === 'back') return { detail: 'Put back by other means', isBack: true };
  return { detail: trash ? 'No longer in the trash' : 'No longer at the destination' };
}

/** It says beforehand what a quick look tells of why a copy would stay. */
function whereaboutsOfCopy(step: RecordedMove, mounts: Mounts): Whereabouts {
  try {
    requireBoth(step, mounts);
    return { target: step.to, canRestore: true };
  } catch (error) {
    const detail = reasonOf(error);
    return detail === NOT_AT_DESTINATION ? { detail: 'No longer at the destination' } : { target: step.to, detail };
  }
}

/** A path that is not UTF-8 cannot be shown in full, so it is also given in base64. */
const bytesOf = (path?: string) =>
  path === undefined || path.isWellFormed() ? '' : encodePath(path).toString('base64');

export function pastItemsAsCsv(items: PastItem[]): string {
  const records = items.map(({ path, target, detail = 'At the destination', bytes, step, isBack }) => {
    const now = isBack ? path : target;
    return [path.toWellFormed(), now?.toWellFormed(), detail, step.mark.kind, bytes, bytesOf(path), bytesOf(now)];
  });
  return stringify(records, {
    // Without the mark, Excel reads the file in the system's code page and garbles the names.
    bom: true,
    header: true,
    columns: ['was', 'is', 'state', 'kind', 'diskSize', 'wasBytes', 'isBytes'],
    record_delimiter: 'windows',
    escape_formulas: true,
    // For a spreadsheet that splits at semicolons or tabs, where a part of a name could start a formula.
    quoted_match: /[\r\n\t;=+@]/,
  });
}
