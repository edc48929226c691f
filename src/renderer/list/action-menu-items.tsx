import { Copy, FolderInput, OctagonX, Pencil, Trash2 } from 'lucide-react';
import type { ActionKind } from '../../shared/actions';
import { formatCount } from '../../shared/text';
import { beginReview } from '../actions/action-store';
import { useScan } from '../scan/scan-store';
import { MenuItem } from '../ui/overlays/menu';
import { renameItem, type Item } from './item-commands';

/** They act on the clicked item alone. Only where that is one of several ticked rows do they take all, and say so. */
export function ActionMenuItems({ item }: { item: Item }) {
  const { target, ticked, lock, scanId } = item;
  const tickedCount = useScan(({ summary }) => summary?.ticked.count ?? 0);
  // An id means another item in a later scan.
  const isCurrent = useScan(({ summary }) => summary?.scanId === scanId);
  const takesTicked = target.kind === 'row' && ticked && tickedCount > 1;
  const what = takesTicked ? ` ${formatCount(tickedCount)} ticked items` : '';
  const isDisabled = lock !== null || !isCurrent;
  const does = (kind: ActionKind) => ({
    isDisabled,
    onAction: () => beginReview(kind, takesTicked ? {} : { only: target }),
  });
  return (
    <>
      <MenuItem icon={Trash2} {...does('trash')}>{`Move${what} to Trash…`}</MenuItem>
      <MenuItem icon={FolderInput} {...does('move')}>{`Move${what} to folder…`}</MenuItem>
      <MenuItem icon={Copy} {...does('copy')}>{`Copy${what} to folder…`}</MenuItem>
      {target.kind === 'row' && (
        <MenuItem icon={Pencil} shortcut="F2" isDisabled={isDisabled} onAction={() => renameItem(item)}>
          Rename…
        </MenuItem>
      )}
      <MenuItem icon={OctagonX} isDanger {...does('erase')}>{`Erase${what}…`}</MenuItem>
    </>
  );
}
