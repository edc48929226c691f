import { randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname } from 'node:path';
import { COARSEST_TIME_MS, fileSystemOf, isLinuxNative } from '../../disk/file-system';
import { childPath } from '../../disk/path-relations';
import { fsPath } from '../../disk/raw-path';
import { readDirectory } from '../../disk/read-directory';
import { statAt } from '../../disk/stat-at';
import { setAttribute } from '../../disk/system-calls';
import { setTimes } from './attributes';

export interface DiskAbilities {
  modes: boolean;
  times: boolean;
  links: boolean;
  hardLinks: boolean;
  extendedAttributes: boolean;
  ignoresCase: boolean;
  maxFileBytes: number;
  /** The kinds of name that it refuses, or would change. */
  refusedNames: NameKind[];
}

interface NameKind {
  pattern: RegExp;
  example: string;
  /** Follows "a name". */
  words: string;
}

const NAME_KINDS: NameKind[] = [
  ...[...'"*:<>?\\|'].map((sign) => ({
    pattern: new RegExp(`\\${sign}`),
    example: `a${sign}b`,
    words: `with ${sign} in it`,
  })),
  // eslint-disable-next-line no-control-regex
  { pattern: /[\x01-\x1f]/, example: 'a\nb', words: 'with a line break or another control character' },
  { pattern: /\p{Surrogate}/u, example: 'a\udce9b', words: 'that is not valid Unicode' },
  { pattern: /\.$/, example: 'dot.', words: 'that ends in a dot' },
  { pattern: / $/, example: 'space ', words: 'that ends in a space' },
  { pattern: /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i, example: 'aux', words: 'that Windows reserves' },
];

const EVERYTHING: DiskAbilities = {
  modes: true,
  times: true,
  links: true,
  hardLinks: true,
  extendedAttributes: true,
  ignoresCase: false,
  maxFileBytes: Infinity,
  refusedNames: [],
};

/**
 * What a folder's disk can hold. Linux's own file systems are known. Of any other the type says too little, since a
 * share or a FUSE mount can be anything, so it is tried out in a hidden folder that is removed at once.
 */
export function abilitiesOf(folder: string): DiskAbilities {
  const fileSystem = fileSystemOf(folder);
  if (isLinuxNative(fileSystem)) return EVERYTHING;
  const trial = childPath(folder, `.file-sweeper-${randomBytes(4).toString('hex')}.trial`);
  try {
    const before = fs.lstatSync(fsPath(folder));
    fs.mkdirSync(fsPath(trial));
    try {
      return { ...tryOut(trial), maxFileBytes: fileSystem === 'fat' ? 2 ** 32 - 1 : Infinity };
    } finally {
      for (const path of readDirectory(trial, (name) => childPath(trial, name))) fs.unlinkSync(fsPath(path));
      fs.rmdirSync(fsPath(trial));
      setTimes(folder, before);
    }
  } catch {
    // The steps will meet the same fault, and report it for each item.
    return EVERYTHING;
  }
}

function tryOut(folder: string): Omit<DiskAbilities, 'maxFileBytes'> {
  const at = (name: string) => childPath(folder, name);
  const file = fsPath(at('file'));
  const time = Date.UTC(2001, 0);
  fs.writeFileSync(file, '');
  // What Windows has in place of modes, the read-only mark, is kept by all its disks. So are the names that it has.
  const isWindows = process.platform === 'win32';
  return {
    modes:
      isWindows ||
      holds(
        () => fs.chmodSync(file, 0o640),
        () => (fs.lstatSync(file).mode & 0o777) === 0o640,
      ),
    times: holds(
      () => setTimes(at('file'), { atimeMs: time, mtimeMs: time }),
      () => Math.abs(fs.lstatSync(file).mtimeMs - time) <= COARSEST_TIME_MS,
    ),
    links: holds(
      () => fs.symlinkSync('file', fsPath(at('link'))),
      () => fs.lstatSync(fsPath(at('link'))).isSymbolicLink(),
    ),
    hardLinks: holds(() => fs.linkSync(file, fsPath(at('twin')))),
    extendedAttributes: holds(() => setAttribute(at('file'), 'user.trial', Buffer.of(1))),
    ignoresCase: statAt(at('FILE')) !== null,
    refusedNames: isWindows ? [] : NAME_KINDS.filter(({ example }) => !takesName(at(example), example)),
  };
}

const takesName = (path: string, name: string): boolean =>
  holds(
    () => fs.writeFileSync(fsPath(path), ''),
    () => readDirectory(dirname(path), (listed) => listed).includes(name),
  );

/** Some disks accept a change and ignore it. */
function holds(change: () => void, hasEffect = () => true): boolean {
  try {
    change();
    return hasEffect();
  } catch {
    return false;
  }
}
