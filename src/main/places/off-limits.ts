import { homedir } from 'node:os';
import { join } from 'node:path';
import { realPathOf } from '../disk/real-path';
import { dataHomeOf } from './data-home';
import { VIEWS_OF_THE_SYSTEM } from './table/system';
import { isTrashFolder } from './table/trash';

/** macOS shows its data volume both here and, through firmlinks, under `/`. */
const MIRROR = process.platform === 'darwin' ? '/System/Volumes/Data' : null;

/** Gives the reason why scans stay out of a folder, unless it is a start folder; null for all others. */
export function offLimitsTest(): (realPath: string, name: string) => string | null {
  const homeTrash = realPathOf(join(dataHomeOf(homedir()), 'Trash'));
  return (path, name) => {
    if (path.length <= 5 && VIEWS_OF_THE_SYSTEM.includes(path))
      return 'It is a view of the running system, not stored files';
    if (path === MIRROR) return 'It is a second view of files that lie under /';
    return path === homeTrash || isTrashFolder(path, name) ? 'It is a trash folder' : null;
  };
}
