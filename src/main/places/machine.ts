import { readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { posix, win32 } from 'node:path';
import { realPathOf } from '../disk/real-path';
import { TEMPORARY_FOLDERS } from './table/system';

/** The folders that every home has, by their names in `user-dirs.dirs`, with what they are called by default. */
const STANDARD_FOLDERS = {
  DESKTOP: ['Desktop'],
  DOWNLOAD: ['Downloads'],
  DOCUMENTS: ['Documents'],
  MUSIC: ['Music'],
  PICTURES: ['Pictures'],
  VIDEOS: ['Videos', 'Movies'],
  PUBLICSHARE: ['Public'],
  TEMPLATES: ['Templates'],
};
type StandardFolder = keyof typeof STANDARD_FOLDERS;

const STANDARD_NAME = new RegExp(`^(${Object.values(STANDARD_FOLDERS).flat().join('|')})$`, 'i');
const ANY_HOME = /^(\/(root|(var\/|usr\/)?home\/[^/]+|Users\/[^/]+)|[a-z]:\/users\/[^/]+)$/;

/** Where this user's folders are. Paths are compared as keys: written with `/` and, on Windows, in lower case. */
export class Machine {
  readonly home: string;
  private readonly bases: Record<string, string | undefined>;
  private readonly temporaryFolders: string[];
  private readonly standardFolders = new Map<string, StandardFolder>();

  constructor(
    home = homedir(),
    readonly system: NodeJS.Platform = process.platform,
    environment: NodeJS.ProcessEnv = process.env,
  ) {
    const paths = system === 'win32' ? win32 : posix;
    const real = (...parts: string[]): string => this.keyOf(realPathOf(paths.join(...parts)));
    // The XDG specification ignores a relative path.
    const setting = (name: string, ...otherwise: string[]): string => {
      const value = environment[name] ?? '';
      return paths.isAbsolute(value) ? real(value) : real(home, ...otherwise);
    };
    this.home = real(home);
    this.bases = {
      '~': this.home,
      CACHE: setting('XDG_CACHE_HOME', '.cache'),
      CONFIG: setting('XDG_CONFIG_HOME', '.config'),
      DATA: setting('XDG_DATA_HOME', '.local', 'share'),
      STATE: setting('XDG_STATE_HOME', '.local', 'state'),
      CARGO: setting('CARGO_HOME', '.cargo'),
      LOCAL: setting('LOCALAPPDATA', 'AppData', 'Local'),
      ROAMING: setting('APPDATA', 'AppData', 'Roaming'),
    };

    this.temporaryFolders = TEMPORARY_FOLDERS.map((path) => this.expand(path));
    for (const [folder, names] of Object.entries(STANDARD_FOLDERS) as [StandardFolder, string[]][]) {
      for (const name of names) {
        this.standardFolders.set(real(home, name), folder);
        // Windows moves them here when OneDrive backs them up.
        this.standardFolders.set(real(environment.OneDrive ?? paths.join(home, 'OneDrive'), name), folder);
      }
    }
    for (const [folder, path] of readUserFolders(`${this.bases.CONFIG}/user-dirs.dirs`, home)) {
      // A folder is switched off by setting it to the home folder.
      if (real(path) !== this.home) this.standardFolders.set(real(path), folder);
    }
  }

  keyOf(path: string): string {
    const key = this.system === 'win32' ? path.toLowerCase().replaceAll('\\', '/') : path;
    return key.length > 1 && key.endsWith('/') ? key.slice(0, -1) : key;
  }

  /** The key of a path as the table writes it. */
  expand(path: string): string {
    const [start = ''] = path.split('/', 1);
    return this.keyOf((this.bases[start] ?? start).replace(/^\/$/, '') + path.slice(start.length));
  }

  /** This user's home folder, or another's. */
  isHome(key: string): boolean {
    return key === this.home || ANY_HOME.test(key);
  }

  isTemporary(key: string): boolean {
    return this.temporaryFolders.includes(key);
  }

  /** Whether all sorts of things land in a folder, so that nothing in it tells what it is for. */
  isCatchAll(key: string): boolean {
    if (key === '/' || this.standardFolders.has(key) || this.isHome(key) || this.isTemporary(key)) return true;
    const last = key.lastIndexOf('/');
    return STANDARD_NAME.test(key.slice(last + 1)) && this.isHome(key.slice(0, last));
  }

  standardFolderAt(key: string): StandardFolder | undefined {
    return this.standardFolders.get(key);
  }
}

/** The standard folders of a Linux desktop, which have other names in other languages. */
function readUserFolders(file: string, home: string): [StandardFolder, string][] {
  let text;
  try {
    text = readFileSync(file, 'utf8');
  } catch {
    return [];
  }
  return [...text.matchAll(/^\s*XDG_([A-Z]+)_DIR="(\$HOME|(?=\/))(.*)"/gm)]
    .filter(([, folder = '']) => folder in STANDARD_FOLDERS)
    .map(([, folder, start, rest = '']) => [
      folder as StandardFolder,
      (start ? home : '') + rest.replace(/\\(.)/g, '$1'),
    ]);
}
