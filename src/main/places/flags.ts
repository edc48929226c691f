import nativePath, { type PlatformPath } from 'node:path';
import type { Flag } from '../../shared/actions';
import { isInside } from '../disk/path-relations';

// These are matched against paths written with `/`.
const VERSION_CONTROL = /\/\.(git|hg|svn|jj|bzr)(\/|$)/i;
const APP_BUNDLE = /\.(app|appex|framework|AppDir)\/|\/resources\/app(\.asar\.unpacked)?\//i;
const APP_DATA = /^(\.|(Library|AppData|Applications|snap)(\/|$))/;
const POSIX_SYSTEM =
  /^\/(s?bin|boot|etc|lib(32|64|x32)?|nix|opt|snap|usr|Applications|Library|System|(private\/)?(etc|var(?!\/(tmp|folders|home)\/)))\//;
const WINDOWS_SYSTEM = /^[a-z]:\/(Windows|Program Files( \(x86\))?|ProgramData)\//i;

/** Why an item deserves a second look, judged by its path alone. */
export function flagOf(path: string, home: string, platform: PlatformPath = nativePath): Flag | null {
  const isWindows = platform.sep === '\\';
  const slashed = isWindows ? path.replaceAll('\\', '/') : path;
  if (VERSION_CONTROL.test(slashed)) return 'version-control';
  if (APP_BUNDLE.test(slashed)) return 'app-bundle';
  // A home folder may lie in a system folder, as /usr/home does on FreeBSD. Service accounts have / as theirs.
  if (home !== '/' && isInside(path, home, platform)) {
    const belowHome = slashed.slice(home.endsWith(platform.sep) ? home.length : home.length + 1);
    return APP_DATA.test(belowHome) ? 'app-data' : null;
  }
  return (isWindows ? WINDOWS_SYSTEM : POSIX_SYSTEM).test(slashed) ? 'system-folder' : null;
}
