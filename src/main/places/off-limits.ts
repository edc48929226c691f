import { homedir } from 'node:os';
import { join } from 'node:path';
import { realPathOf } from '../disk/real-path';
import { dataHomeOf } from './data-home';

const SYSTEM_FOLDERS = new Set(process.platform === 'win32' ? [] : ['/proc', '/sys', '/dev']);
/** macOS shows its data volume both here and, through firmlinks, under `/`. */
const MIRROR = process.platform === 'darwin' ? '/System/Volumes/Data' : null;
const TRASH_NAME = /^(\.Trash(-\d+|es)?|\$Recycle\.Bin)$/i;
const ANY_HOME_TRASH = '/.local/share/Trash';

/** Gives the reason why scans stay out of a folder, unless it is a start folder; null for all others. */
export function offLimitsTest(): (realPath: string, name: string) => string | null {
  const homeTrash = realPathOf(join(dataHomeOf(homedir()), 'Trash'));
  return (path, name) => {
    if (path.length <= 5 && SYSTEM_FOLDERS.has(path)) return 'It is a view of the running system, not stored files';
    if (path === MIRROR) return 'It is a second view of files that lie under /';
    const isTrash = TRASH_NAME.test(name) || path === homeTrash || (name === 'Trash' && path.endsWith(ANY_HOME_TRASH));
    return isTrash ? 'It is a trash folder' : null;
  };
}
