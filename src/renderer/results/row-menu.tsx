import { Clipboard, ExternalLink, FolderCheck, FolderOpen } from 'lucide-react';
import type { ResultRow } from '../../shared/results';
import { visible } from '../../shared/text';
import { ContextMenu } from '../ui/context-menu';
import { MenuItem, Separator } from '../ui/menu';
import { shortcut } from '../ui/system';
import { copyPath, openRow, revealRow } from './row-commands';
import { tick } from '../scan/scan-store';

export interface RowMenuTarget {
  row: ResultRow;
  x: number;
  y: number;
}

export function RowMenu({ target, onClose }: { target: RowMenuTarget; onClose: () => void }) {
  const { row } = target;
  return (
    <ContextMenu label={visible(row.name)} at={target} onClose={onClose}>
      <MenuItem icon={ExternalLink} shortcut="Enter" onAction={() => openRow(row)}>
        Open
      </MenuItem>
      <MenuItem icon={FolderOpen} shortcut={shortcut('Enter')} onAction={() => revealRow(row)}>
        Show in folder
      </MenuItem>
      <MenuItem icon={Clipboard} shortcut={shortcut('C')} onAction={() => copyPath(row)}>
        Copy path
      </MenuItem>
      <Separator />
      <MenuItem icon={FolderCheck} onAction={() => tick({ kind: 'folder-of', id: row.id })}>
        Tick everything in this folder
      </MenuItem>
    </ContextMenu>
  );
}
