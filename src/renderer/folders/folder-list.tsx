import { Folder, Plus, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../ui/controls/button';
import { shortPath } from '../ui/format';
import { PathText } from '../ui/path-text';
import { SideSection } from '../ui/side-section';
import { removeFolder, useFolders } from './folders-store';

export function FolderList({ onAdd, children }: { onAdd: () => void; children: ReactNode }) {
  const { folders } = useFolders();
  return (
    <SideSection title="Folders">
      <ul>
        {folders.map((folder) => (
          <li key={folder} className="side-item">
            <Folder />
            <PathText path={folder} className="spacer" />
            <Button
              look="quiet"
              icon={X}
              aria-label={`Remove ${shortPath(folder)}`}
              onPress={() => removeFolder(folder)}
            />
          </li>
        ))}
      </ul>
      <button type="button" className="side-item add" onClick={onAdd}>
        <Plus />
        Add folder
      </button>
      {children}
    </SideSection>
  );
}
