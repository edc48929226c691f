import { Folder } from 'lucide-react';
import type { CheckUp } from '../../shared/check-up';
import { formatSize } from '../../shared/values/size';
import { Button } from '../ui/controls/button';
import { shortPath } from '../ui/format';
import { openFolderSizes } from './check-up-store';
import { nameOfFolder } from './check-up-words';

/** Each leads to its tree and map. */
export function LargestFolders({ largest }: Pick<CheckUp, 'largest'>) {
  const most = largest[0]?.bytes || 1;
  return (
    <section className="largest-folders" aria-label="Largest folders">
      <header>
        <h2 className="caption spacer">Largest folders</h2>
        <Button look="link" onPress={() => openFolderSizes(null)}>
          Where the space is
        </Button>
      </header>
      <ul>
        {largest.map(({ path, bytes }) => (
          <li key={path}>
            <button
              type="button"
              aria-label={`${nameOfFolder(path)}: ${formatSize(bytes)}`}
              title={shortPath(path)}
              onClick={() => openFolderSizes(path)}
            >
              <Folder />
              <bdi className="truncate">{nameOfFolder(path)}</bdi>
              <span className="track">
                <span style={{ width: `${(bytes / most) * 100}%` }} />
              </span>
              <span className="number">{formatSize(bytes)}</span>
            </button>
          </li>
        ))}
      </ul>
    </section>
  );
}
