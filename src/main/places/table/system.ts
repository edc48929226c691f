import { THE_SYSTEM, YOUR_PROGRAMS, type Place } from '../../../shared/places';
import { ITS_NAME, named, place, rowsOf, under, type PathRow, type SignRow } from './row';

const PROGRAM_FOLDERS = [
  ...under('', 'bin|sbin|boot|efi|etc|lib|lib32|lib64|libx32|gnu|nix|opt|snap|usr'),
  ...under('', 'Applications|Library|System|private/etc'),
  ...under('DRIVE', 'Windows|Program Files|Program Files (x86)|ProgramData|Recovery|Boot|System Volume Information'),
];
/** Not all of `/var`, which also holds temporary files and, on some systems, the home folders. */
const STATE_FOLDERS = ['/var', '/private/var'].flatMap((folder) =>
  under(folder, 'backups|cache|db|games|lib|local|log|mail|opt|root|snap|spool|vm|www'),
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
  ...under('', 'cores|home|lost+found|media|mnt|root|run|srv|tmp|var|Users|Volumes'),
  ...under('', 'var/tmp|private|private/tmp|private/var|private/var/tmp'),
  'DRIVE/Users',
];

const appData = (owner: string): Place => place('app-data', owner, 'app data folder');

/** Directly in a home folder, these are app data, as is every folder whose name starts with a dot. */
const OF_MANY_PROGRAMS = /^(Library|AppData|Applications|snap|\.(config|local|cache|var))$/;
/** Hidden files that the system and editors leave anywhere, and that hold no settings. */
const LEFT_BEHIND = /^\.(DS_Store$|_|~lock\.)|(\.sw[op]|\.te?mp|~)$/;

/** The name of this app's own folder among the app data. */
export const OWN_NAME = 'File Sweeper';

export const APP_DATA = appData(YOUR_PROGRAMS);

/** Whether a name is that of a program's settings, if the file lies directly in a home folder. */
export const mayBeHomeSetting = (name: string): boolean => name.startsWith('.') && !LEFT_BEHIND.test(name);

export const HOME_SETTING = place('app-data', YOUR_PROGRAMS, 'settings file');

/** The place of a folder that lies directly in a home folder. */
export function homeFolder(name: string): Place | null {
  if (OF_MANY_PROGRAMS.test(name)) return APP_DATA;
  return name.startsWith('.') ? appData(name.slice(1)) : null;
}

/** They are app data even when they have been moved out of the home folder's dot-folders. */
export const DATA_HOMES = ['CACHE', 'CONFIG', 'DATA', 'STATE'];

export const SYSTEM_PATHS: PathRow[] = [
  { paths: [...PROGRAM_FOLDERS, ...STATE_FOLDERS], place: place('system', THE_SYSTEM, 'system folder') },
  // One program's share of a managed folder. It has no trait, and is here to name the owner in flags.
  {
    paths: [
      ...DATA_HOMES,
      'ROAMING',
      'LOCAL',
      '~/snap',
      '~/.var/app',
      '/opt',
      ...under('~/Library', 'Application Support|Caches|Containers'),
    ].map((folder) => `${folder}/*`),
    place: { ...appData(ITS_NAME), managed: false },
  },
];

const system = rowsOf('system', 'system folder');

/** The disk of another system, mounted or copied. */
export const OTHER_SYSTEMS: SignRow[] = [
  system(
    'Windows',
    named('Windows|WINDOWS|Windows.old', 'System32/|system32/|Windows/System32/'),
    { named: 'Program Files|Program Files (x86)|ProgramData', beside: ['Windows|WINDOWS|Users'] },
    named('System Volume Information|WindowsApps'),
  ),
  system('another system', { named: 'usr|etc|bin|sbin|lib|boot|opt', beside: ['etc/passwd|etc/os-release', 'usr/'] }),
  rowsOf('app-data', 'app data folder')(
    YOUR_PROGRAMS,
    named('AppData', 'Roaming/|Local/'),
    named('Library', 'Application Support/', 'Preferences/'),
  ),
].flat();
