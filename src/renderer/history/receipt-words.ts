import type { Receipt } from '../../shared/history';
import { counted } from '../../shared/text';
import { formatSize } from '../../shared/values/size';
import { ACTION_WORDS, copies, items } from '../actions/action-words';
import { shortPath } from '../ui/format';

/** The measured gain is taken to match the expected one unless it is short by more than both of these. */
const NOTABLE_SHORTFALL = { share: 0.1, bytes: 1_000_000 };

export function headline({ operation, kind, done, destination }: Receipt): string {
  const what = done > 0 ? items(done) : 'nothing';
  if (operation === 'undo' && kind === 'copy') return `Removed ${done > 0 ? copies(done) : 'no copies'}`;
  if (operation === 'undo') return `Restored ${what}`;
  if (operation === 'free') return `Erased ${what} from the trash`;
  return ACTION_WORDS[kind].past(what) + (destination ? ` to ${shortPath(destination)}` : '');
}

/** What the items that were done mean for the disk. */
export function aftermath(receipt: Receipt): string {
  const { operation, kind, bytes, gain, undo, sidecars, emptied, destination } = receipt;
  const sentences = [
    sidecars > 0 && `That includes ${counted(sidecars, 'sidecar')}.`,
    emptied > 0 && `Removed ${counted(emptied, 'folder')} that ${emptied === 1 ? 'was' : 'were'} left empty.`,
  ];
  if (operation === 'free' || kind === 'erase') sentences.push(measuredGain(receipt));
  else if (operation === 'action' && kind === 'trash') {
    const isShared = gain === 0 && bytes > 0;
    sentences.push(
      isShared
        ? 'Emptying the trash will free no space, because of hard links elsewhere.'
        : `The ${formatSize(gain)} will not be free until you empty the trash.`,
      undo === 'system' && 'Restore items from there.',
    );
  } else if (kind === 'trash' || destination) sentences.push(`${formatSize(bytes)} in all.`);
  if (operation === 'undo' && kind === 'copy') sentences.push('The originals are untouched.');
  if (operation === 'action' && undo === 'never') sentences.push('This cannot be undone.');
  return sentences.filter(Boolean).join(' ');
}

function measuredGain({ freed, gain, bytes }: Receipt): string {
  if (freed === null) return `That frees up to ${formatSize(gain)}.`;
  const measured = freed > 0 ? `Free space grew by ${formatSize(freed)}.` : 'Free space did not grow.';
  const isShort = (of: number) => of - freed > Math.max(of * NOTABLE_SHORTFALL.share, NOTABLE_SHORTFALL.bytes);
  if (isShort(gain)) {
    return `${measured} Up to ${formatSize(gain)} was expected: the rest is shared with other files or snapshots, held by a program, or in use again.`;
  }
  return isShort(bytes) ? `${measured} The rest of their ${formatSize(bytes)} has hard links elsewhere.` : measured;
}
