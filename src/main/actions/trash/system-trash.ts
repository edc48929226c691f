import nativePath, { type PlatformPath } from 'node:path';
import type { Note } from '../../../shared/actions';
import { statAt } from '../../disk/stat-at';

/* The trash of macOS and the Recycle Bin. Neither says where an item went, so the app cannot take it out again. */

const isMac = process.platform === 'darwin';

export const SYSTEM_TRASH_RISKS: Note[] = [
  'File Sweeper cannot undo this, nor free the space. History keeps the path of every item.',
  isMac
    ? 'Finder often offers no Put Back for these items. Items in a cloud folder, such as Dropbox or OneDrive, may be deleted at once.'
    : 'The Recycle Bin has a size limit: a sweep that is larger pushes out its own first items, for good. Most shares and USB sticks have no Recycle Bin, and their items fail.',
].map((text) => ({ text, tone: 'warning' }));

/**
 * Whether the system's trash would take this path to mean the same item. On the way there, bytes that are not UTF-8 are
 * replaced, and Windows drops a dot or a space from the end of a name. The path that results may exist too.
 */
export function survivesSystemTrash(path: string, platform: PlatformPath = nativePath): boolean {
  return path.isWellFormed() && !(platform.sep === '\\' && /[. ](\\|$)/.test(path));
}

/** What a browser adds to the name of a saved page for the folder of its pictures, in the languages of Windows. */
const FOLDER_ENDINGS = `_files .files -Dateien -filer _archivos _arquivos _bestanden _bylos _datoteke _dosyalar _elemei
  _failid _fails _fajlovi _ficheiros _fichiers _file _fitxategiak _fitxers _pliki _soubory _tiedostot`.split(/\s+/);

/** Windows moves a saved web page and its folder as one, whichever it is given. These would go along with an item. */
export function connectedTo(path: string, isFolder: boolean): string[] {
  if (isMac) return [];
  if (isFolder) {
    const ending = FOLDER_ENDINGS.find((each) => path.toLowerCase().endsWith(each.toLowerCase()));
    const pages = ending ? ['.html', '.htm'].map((extension) => path.slice(0, -ending.length) + extension) : [];
    return pages.filter((page) => statAt(page));
  }
  const stem = /^(.*)\.html?$/is.exec(path)?.[1];
  return stem ? FOLDER_ENDINGS.map((ending) => stem + ending).filter((folder) => statAt(folder)) : [];
}
