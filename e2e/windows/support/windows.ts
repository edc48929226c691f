import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readFileSync, realpathSync } from 'node:fs';
import { basename, join, win32 } from 'node:path';
import { makeTempFolder, writeTree, type Tree } from '../../../src/testing/temp-tree';

/** A new folder on a drive, by its path on Linux and by that on Windows. It goes when the run ends. */
export function folderOn(drive: 'C' | 'D', tree: Tree = {}) {
  const root = realpathSync(join(process.env.WINEPREFIX, 'dosdevices', `${drive.toLowerCase()}:`));
  const linux = writeTree(makeTempFolder(root), tree);
  return { linux, windows: `${drive}:\\${basename(linux)}` };
}

/** A user with a home folder on `C:`. Each of the programs is a process of its own, as after a restart. */
export function windowsUser(tree: Tree = {}) {
  const home = folderOn('C', tree);

  function start(script: string, ...args: string[]) {
    // Windows' Node cannot write to a pipe of Linux.
    const logs = makeTempFolder();
    const files = ['out', 'err'].map((name) => openSync(join(logs, name), 'w'));
    const child = spawn(
      'wine',
      ['C:\\app\\node.exe', '--require', 'C:\\app\\as-user.cjs', `C:\\app\\${script}`, ...args],
      {
        cwd: home.linux,
        env: { ...process.env, TEST_HOME: home.windows },
        stdio: ['ignore', ...files],
      },
    );
    files.forEach(closeSync);
    return { child, read: (name: 'out' | 'err') => readFileSync(join(logs, name), 'utf8') };
  }

  async function run(script: string, ...args: string[]) {
    const { child, read } = start(script, ...args);
    const [status] = await once(child, 'exit');
    return { status, stdout: read('out'), stderr: read('err') };
  }

  /** One of the jobs in `job.ts`. */
  async function job(name: string, input: unknown = null) {
    const { status, stdout, stderr } = await run('job.cjs', name, JSON.stringify(input));
    if (status !== 0) throw new Error(stderr);
    return JSON.parse(stdout);
  }

  return {
    home,
    at: (path: string) => win32.join(home.windows, path),
    start,
    run,
    job,
    list: (...args: string[]) => run('bin\\file-sweeper.cjs', 'list', ...args),
    act: (request, folder: string, ...paths: string[]) =>
      job('act', { request, start: folder, paths: paths.map(win32.normalize) }),
  };
}
