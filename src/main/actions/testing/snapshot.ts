import { lstatSync, readdirSync, readFileSync, readlinkSync } from 'node:fs';
import { decodePath, fsPath } from '../../disk/raw-path';

/** Everything below a folder, by relative path. It reads the disk by itself, so that it can judge the product. */
function* below(root: string, prefix = '') {
  for (const name of readdirSync(fsPath(`${root}/${prefix}`), 'buffer').map(decodePath)) {
    const path = fsPath(`${root}/${prefix}${name}`);
    const stat = lstatSync(path);
    let content = stat.isDirectory() ? '' : '<special>';
    if (stat.isFile()) content = readFileSync(path, 'latin1');
    if (stat.isSymbolicLink()) content = `-> ${decodePath(readlinkSync(path, 'buffer'))}`;
    yield { name: prefix + name + (stat.isDirectory() ? '/' : ''), stat, content };
    if (stat.isDirectory()) yield* below(root, `${prefix}${name}/`);
  }
}

/** The content of each file and link, and an empty text for each folder, whose name ends in `/`. */
export function contents(root: string) {
  return Object.fromEntries([...below(root)].map(({ name, content }) => [name, content]));
}

/**
 * Names, content, modes, and times to the microsecond. A folder's time changes when an item leaves it, so the folders
 * around `moved` are given none.
 */
export function snapshot(root: string, moved: string[] = []) {
  return Object.fromEntries(
    [...below(root)].map(({ name, stat, content }) => {
      const isAround = stat.isDirectory() && moved.some((path) => path.startsWith(name));
      const modified = isAround ? null : Math.round(stat.mtimeMs * 1000);
      return [name, { content, mode: stat.mode.toString(8), modified }];
    }),
  );
}
