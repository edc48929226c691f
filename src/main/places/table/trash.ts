/** Where actions put items when the system's trash cannot give them back. */
export const OWN_TRASH_NAME = 'File Sweeper Trash';

// On a full disk no folder can be made, so an item is renamed where it lies: this name, the date, then its own name.
const NAMES = `(\\.Trash(-\\d+|es)?|\\$Recycle\\.Bin|${OWN_TRASH_NAME}( \\d{4}-[^/]*)?)`;
const TRASH_NAME = new RegExp(`^${NAMES}$`, 'i');
const IN_TRASH = new RegExp(`/${NAMES}/`, 'i');

/** Whether a file is such a renamed item, which scans pass over. */
export const isTrashedInPlace = (name: string): boolean => name.startsWith(OWN_TRASH_NAME) && TRASH_NAME.test(name);

/** The trash of any user, system or disk. Only one under another `XDG_DATA_HOME` cannot be told by its path. */
export function isTrashFolder(path: string, name: string): boolean {
  return TRASH_NAME.test(name) || (name === 'Trash' && path.endsWith('/.local/share/Trash'));
}

/** Whether a path, written with `/` and ending in one, is or lies in the trash of a disk or the app's own. */
export const isInTrashFolder = (path: string): boolean => IN_TRASH.test(path);
