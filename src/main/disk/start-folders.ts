import { readdir, realpath, stat } from 'node:fs/promises';
import { basename, dirname, resolve } from 'node:path';
import { errorCode, reasonOf } from './fs-error';
import { childPath } from './path-relations';
import { decodePath, fsPath } from './raw-path';
import { realPathByLinks } from './real-path';

/**
 * Arguments, dialogs and drops deliver U+FFFD for bytes that are not UTF-8. Where only one name of a folder can be
 * meant, this puts the real bytes back.
 */
export async function recoverPath(path: string): Promise<string> {
  if (!path.includes('\ufffd')) return path;
  const folder = await recoverPath(dirname(path));
  const names = await readdir(fsPath(folder), 'buffer').catch(() => []);
  const [only, another] = names.filter((name) => name.toString() === basename(path));
  return childPath(folder, only && !another ? decodePath(only) : basename(path));
}

export async function resolveRealPath(path: string): Promise<string> {
  const whole = await recoverPath(resolve(path));
  return realpath(fsPath(whole), 'buffer').then(decodePath, () => realPathByLinks(whole));
}

async function resolveFolder(path: string): Promise<string> {
  try {
    if (!path) throw new Error('Its name is empty');
    const real = await resolveRealPath(path);
    if (!(await stat(fsPath(real))).isDirectory()) throw new Error('It is not a folder');
    return real;
  } catch (cause) {
    const reason = errorCode(cause) === 'ENOENT' ? 'No such folder' : reasonOf(cause);
    throw new Error(`Cannot scan "${path}": ${reason}`, { cause });
  }
}

/** Real paths, each once. Rejects with the name of the first that is missing or no folder. */
export async function resolveStartFolders(paths: string[]): Promise<string[]> {
  return [...new Set(await Promise.all(paths.map(resolveFolder)))];
}
