import { ChevronUp, Copy, FolderInput, OctagonX, Trash2 } from 'lucide-react';
import { memo } from 'react';
import { formatCount } from '../../shared/text';
import { formatSize } from '../../shared/values/size';
import { useIsScanning, useScan } from '../scan/scan-store';
import { Button } from '../ui/button';
import { MenuButton, MenuItem, Separator } from '../ui/menu';
import { beginReview } from './action-store';

/** What is ticked, and what can be done with it. */
export const ActionButtons = memo(function ActionButtons() {
  const count = useScan(({ summary }) => summary?.ticked.count ?? 0);
  const bytes = useScan(({ summary }) => summary?.ticked.bytes ?? 0);
  const isDisabled = useIsScanning() || count === 0;
  const look = isDisabled ? 'plain' : 'primary';
  return (
    <>
      <p className={`number ticked ${count > 0 ? '' : 'muted'}`} aria-live="polite">
        {count > 0 ? `${formatCount(count)} ticked, ${formatSize(bytes)}` : 'Nothing ticked'}
      </p>
      <div className="split-button">
        <Button look={look} icon={Trash2} isDisabled={isDisabled} onPress={() => beginReview('trash')}>
          Move to Trash…
        </Button>
        <MenuButton button={<Button look={look} icon={ChevronUp} aria-label="Other actions" isDisabled={isDisabled} />}>
          <MenuItem icon={FolderInput} onAction={() => beginReview('move')}>
            Move to folder…
          </MenuItem>
          <MenuItem icon={Copy} onAction={() => beginReview('copy')}>
            Copy to folder…
          </MenuItem>
          <Separator />
          <MenuItem icon={OctagonX} isDanger onAction={() => beginReview('erase')}>
            Erase…
          </MenuItem>
        </MenuButton>
      </div>
    </>
  );
});
