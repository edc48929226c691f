import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { onTestFinished } from 'vitest';
import { tempTree } from '../../../testing/fixtures';
import { need, skipBecause } from '../../../testing/needs';

/** A folder on another file system than the temporary one. To trash from one, use `diskWithTrash`. */
export function otherDisk(context, tree = {}) {
  const isOther = existsSync('/dev/shm') && statSync('/dev/shm').dev !== statSync(tmpdir()).dev;
  if (!isOther) skipBecause(context, '/dev/shm is not a second file system here');
  return tempTree(tree, '/dev/shm');
}

/** Mounts until the test ends, and returns a way to unmount sooner. Make the folder's tree before calling this. */
export function mount(context, folder: string, ...source: string[]) {
  need(context, 'linux', 'root');
  mkdirSync(folder, { recursive: true });
  const { status, stderr } = spawnSync('mount', [...source, folder], { encoding: 'utf8' });
  if (status !== 0) skipBecause(context, `Nothing can be mounted here: ${stderr}`);
  let isMounted = true;
  const unmount = () => {
    if (isMounted) execFileSync('umount', ['--lazy', folder]);
    isMounted = false;
  };
  onTestFinished(unmount);
  return unmount;
}

/** The root of a new, empty disk. */
export function smallDisk(context, size = '1m') {
  const root = `${tempTree()}/disk`;
  mount(context, root, '-t', 'tmpfs', '-o', `size=${size}`, 'tmpfs');
  return root;
}

/** The root of a second disk whose trash is the test's own. */
export const diskWithTrash = (context) => smallDisk(context, '64m');
