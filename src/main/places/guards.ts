import nativePath, { type PlatformPath } from 'node:path';

/** All are real paths. */
export interface GuardedPlaces {
  startFolders: string[];
  home: string;
  journalFolder: string;
  homeTrash: string;
}

// These are matched against keys: paths written with `/` and, on Windows, in lower case.
const POSIX_SYSTEM =
  /^\/(s?bin|boot|cores|dev|efi|etc|home|lib(32|64|x32)?|lost\+found|media|mnt|nix|opt|proc|root|run|snap|srv|sys|tmp|usr|var|private(\/(etc|tmp|var))?|Applications|Library|System|Users|Volumes)$/;
const WINDOWS_SYSTEM =
  /^[a-z]:\/(windows|program files( \(x86\))?|programdata|users|recovery|boot|system volume information)$/;
const DISK_TRASH = /\/(\.Trash(es|-\d+)?|\$recycle\.bin)(\/|$)/i;

export const IS_DISK_ROOT = 'It is the root of a disk';

/** The places that no action may touch, judged by path alone. */
export class Guards {
  private readonly reasons = new Map<string, string>();
  private readonly journalPrefix: string;
  private readonly trashPrefix: string;

  constructor(
    { startFolders, home, journalFolder, homeTrash }: GuardedPlaces,
    private readonly platform: PlatformPath = nativePath,
  ) {
    this.journalPrefix = `${this.keyOf(journalFolder)}/`;
    this.trashPrefix = `${this.keyOf(homeTrash)}/`;
    // Later entries win, so a place is called by its most telling name.
    const named: [string, string][] = [
      [homeTrash, 'the trash'],
      [journalFolder, 'the records that Undo needs'],
      ...startFolders.map((folder): [string, string] => [folder, 'a start folder']),
      [home, 'your home folder'],
    ];
    for (const [place, name] of named) {
      for (let folder = place; platform.dirname(folder) !== folder;) {
        folder = platform.dirname(folder);
        this.reasons.set(this.keyOf(folder), `It holds ${name}`);
      }
    }
    for (const folder of startFolders) this.reasons.set(this.keyOf(folder), 'It is a start folder');
    this.reasons.set(this.keyOf(home), 'It is your home folder');
  }

  refusalOf(path: string): string | null {
    if (this.platform.dirname(path) === path) return IS_DISK_ROOT;
    const key = this.keyOf(path);
    if ((this.platform.sep === '\\' ? WINDOWS_SYSTEM : POSIX_SYSTEM).test(key)) return 'It is a system folder';
    return this.reasons.get(key) ?? this.reservation(path);
  }

  /** Nothing is taken from these places, and nothing is moved or copied into them. */
  reservation(path: string): string | null {
    const key = `${this.keyOf(path)}/`;
    if (key.startsWith(this.journalPrefix)) return 'It is part of the records that Undo needs';
    return key.startsWith(this.trashPrefix) || DISK_TRASH.test(key) ? 'It is part of a trash folder' : null;
  }

  private keyOf(path: string): string {
    return this.platform.sep === '\\' ? path.toLowerCase().replaceAll('\\', '/') : path;
  }
}
