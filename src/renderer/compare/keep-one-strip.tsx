import { ChevronDown } from 'lucide-react';
import type { KeepChoice } from '../../shared/results';
import { counted } from '../../shared/text';
import { formatSize } from '../../shared/values/size';
import { bridge } from '../bridge';
import { tick, useSummary } from '../scan/scan-store';
import { Button } from '../ui/controls/button';
import { MenuButton, MenuItem, Separator } from '../ui/overlays/menu';
import { attempt } from '../ui/overlays/notices-store';

const keepOne = (keep: KeepChoice): void => tick({ kind: 'keep-one', keep });

async function keepInFolder(): Promise<void> {
  const folder = await bridge.chooseFolder('preferred');
  if (folder) keepOne({ by: 'folder', folder });
}

/** Above duplicates and twin folders: what there is to win, and the choices of a copy to keep. */
export function KeepOneStrip() {
  const { duplicates, sweep, mayShareBlocks } = useSummary();
  if (!duplicates?.groups) return null;
  const button = (
    <Button>
      Keep one of each <ChevronDown />
    </Button>
  );
  return (
    <div className="strip">
      <span className="spacer">
        {counted(duplicates.groups, 'group')} of identical {sweep.duplicateFolders ? 'folders' : 'files'}. Keeping one
        of each wins {mayShareBlocks && duplicates.spareBytes > 0 && 'up to '}
        <strong>{formatSize(duplicates.spareBytes)}</strong>.
      </span>
      <MenuButton button={button}>
        <MenuItem onAction={() => keepOne({ by: 'recommended' })}>Recommended</MenuItem>
        <Separator />
        <MenuItem onAction={() => keepOne({ by: 'newest' })}>Keep the newest</MenuItem>
        <MenuItem onAction={() => keepOne({ by: 'oldest' })}>Keep the oldest</MenuItem>
        <MenuItem onAction={() => keepOne({ by: 'shortest' })}>Keep the shortest path</MenuItem>
        <MenuItem onAction={() => attempt(keepInFolder())}>Keep the copy in a folder…</MenuItem>
      </MenuButton>
    </div>
  );
}
