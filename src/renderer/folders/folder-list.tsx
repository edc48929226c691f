import { Folder, Plus, X } from 'lucide-react';
import { chooseFolders } from '../shell/open';
import { Button } from '../ui/button';
import { shortPath } from '../ui/format';
import { PathText } from '../ui/path-text';
import { removeFolder, useFolders } from './folders-store';

export function FolderList() {
  const { folders } = useFolders();
  return (
    <section aria-labelledby="folders-caption">
      <h2 id="folders-caption" className="caption">
        Folders
      </h2>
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
      <button type="button" className="side-item add" onClick={chooseFolders}>
        <Plus />
        Add folder
      </button>
    </section>
  );
}
