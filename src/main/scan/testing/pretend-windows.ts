import fs from 'node:fs';
import { posix, win32 } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { tempTree } from '../../../testing/fixtures';

const ROOTS = { 'C:': 'c', '\\\\nas\\share': 'share' };

/**
 * Modules that are imported after this call see `path.win32`, and a real temporary tree whose folders `c` and `share`
 * are the drive `C:` and the share `\\nas\share`. A path with a forward slash or without a root does not open.
 * `dirent` and `stat` may change what the file system answers.
 */
export function pretendWindows(tree, { dirent = (item) => item, stat = (facts) => facts } = {}) {
  const top = tempTree(tree);
  const onDisk = (path) => {
    const root = Object.keys(ROOTS).find((it) => String(path).startsWith(it));
    if (!root || path.includes('/')) throw Object.assign(new Error(`No such path: ${path}`), { code: 'ENOENT' });
    return posix.join(top, ROOTS[root], String(path).slice(root.length).replaceAll('\\', '/'));
  };
  const fromDisk = (path) => {
    const [folder, ...names] = posix.relative(top, path).split('/');
    return win32.join(`${Object.keys(ROOTS).find((root) => ROOTS[root] === folder)}\\`, ...names);
  };
  const native = (path, encoding) => {
    const real = fromDisk(fs.realpathSync(onDisk(path)));
    return encoding === 'buffer' ? Buffer.from(real) : real;
  };

  vi.stubEnv('FILE_SWEEPER_READER', 'portable');
  onTestFinished(() => void vi.unstubAllEnvs());
  vi.resetModules();
  vi.doMock('node:path', () => ({ ...win32, default: win32 }));
  vi.doMock('node:os', async (original) => ({ ...(await original()), homedir: () => 'C:\\Users\\ann' }));
  vi.doMock('node:fs', () => ({
    ...fs,
    readdirSync: (path, options) => fs.readdirSync(onDisk(path), options).map(dirent),
    lstatSync: (path, options) => stat(fs.lstatSync(onDisk(path), options)),
    statSync: (path, options) => stat(fs.statSync(onDisk(path), options)),
    realpathSync: Object.assign((path) => native(path), { native }),
  }));
  vi.doMock('node:fs/promises', () => ({
    realpath: async (path, encoding) => native(path, encoding),
    stat: (path) => fs.promises.stat(onDisk(path)),
  }));
  onTestFinished(() => ['node:path', 'node:os', 'node:fs', 'node:fs/promises'].forEach((name) => vi.doUnmock(name)));
}
