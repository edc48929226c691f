import type { Machine } from './machine';

/** Whether a file was put where it is on purpose, or lies where things arrive or pile up. */
export type Standing = 'filed' | 'desktop' | 'downloads' | 'temporary' | 'backup';

const BY_NAME: [Standing, RegExp][] = [
  ['downloads', /^downloads?$/i],
  ['desktop', /^desktop$/i],
  ['temporary', /^[._]?(tmp|temp|temporary( (files|items))?|scratch|caches?)$/i],
  [
    'backup',
    /(^|[^a-z])(back-?ups?|bak|bkp)([^a-z]|$)|^old([ _-](laptop|pc|mac|computer|phone|disk|drive)\b.*)?$|\.old$/i,
  ],
];

function standingAt(folder: string, name: string, machine: Machine): Standing | undefined {
  const standard = machine.standardFolderAt(folder);
  if (standard === 'DOWNLOAD') return 'downloads';
  if (standard === 'DESKTOP') return 'desktop';
  return machine.isTemporary(folder) ? 'temporary' : BY_NAME.find(([, pattern]) => pattern.test(name))?.[0];
}

/**
 * The standing of each of several copies, from their real paths. The folders that all of them lie in tell none apart,
 * and are passed over. Of the rest the outermost decides, so `Backup/Downloads` is a backup.
 */
export function standingsOf(paths: string[], machine: Machine): Standing[] {
  const folders = paths.map((path) => machine.keyOf(path).split('/').slice(0, -1));
  const [first = []] = folders;
  let shared = 0;
  while (shared < first.length && folders.every((names) => names[shared] === first[shared])) shared++;
  return folders.map((names) => {
    for (let depth = shared; depth < names.length; depth++) {
      const folder = names.slice(0, depth + 1).join('/');
      // A home folder is no temporary place, wherever it lies.
      if (`${machine.home}/`.startsWith(`${folder}/`) && names.join('/').startsWith(machine.home)) continue;
      const standing = standingAt(folder, names[depth] ?? '', machine);
      if (standing) return standing;
    }
    return 'filed';
  });
}
