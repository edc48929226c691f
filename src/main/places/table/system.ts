import { ITS_NAME, place, rowsOf, type PathRow, type SignRow } from './row';

const under = (folder: string, names: string): string[] => names.split(',').map((name) => `${folder}/${name.trim()}`);

const PROGRAM_FOLDERS = [
  ...under('', 'bin, sbin, boot, efi, etc, lib, lib32, lib64, libx32, gnu, nix, opt, snap, usr'),
  ...under('', 'Applications, Library, System, private/etc'),
  ...under(
    'DRIVE',
    'Windows, Program Files, Program Files (x86), ProgramData, Recovery, Boot, System Volume Information',
  ),
];
/** Not all of `/var`, which also holds temporary files and, on some systems, the home folders. */
const STATE_FOLDERS = ['/var', '/private/var'].flatMap((folder) =>
  under(folder, 'backups, cache, db, games, lib, local, log, mail, opt, root, snap, spool, vm, www'),
);

export const TEMPORARY_FOLDERS = [
  '/tmp',
  '/var/tmp',
  '/private/tmp',
  '/private/var/tmp',
  '/private/var/folders',
  'LOCAL/Temp',
];

/** They show the running system, and hold no stored files. */
export const VIEWS_OF_THE_SYSTEM = ['/proc', '/sys', '/dev'];

/** No action takes one of these whole. */
export const SYSTEM_FOLDERS = [
  ...PROGRAM_FOLDERS,
  ...VIEWS_OF_THE_SYSTEM,
  ...under('', 'cores, home, lost+found, media, mnt, root, run, srv, tmp, var, Users, Volumes'),
  ...under('', 'private, private/tmp, private/var'),
  'DRIVE/Users',
];

export const APP_DATA = place('app-data', ITS_NAME, 'app data folder');

/** Directly in a home folder, these are app data, as is every folder whose name starts with a dot. */
export const APP_DATA_NAMES = ['Library', 'AppData', 'snap', 'Applications'];

export const SYSTEM_PATHS: PathRow[] = [
  { paths: [...PROGRAM_FOLDERS, ...STATE_FOLDERS], place: place('system', 'the system', 'system folder') },
];

const system = rowsOf('system', 'system folder');

/** The disk of another system, mounted or copied. */
export const SYSTEMS: SignRow[] = system(
  'Windows',
  { named: 'Windows|WINDOWS|Windows.old', holds: ['System32|system32|Windows/System32'] },
  { named: 'Program Files|Program Files (x86)|ProgramData', beside: ['Windows|WINDOWS|Users'] },
  { named: 'System Volume Information|WindowsApps' },
);
