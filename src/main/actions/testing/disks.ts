import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { onTestFinished } from 'vitest';
import { tempTree } from '../../../testing/fixtures';

/** A folder on another file system than the temporary one. Never trash from it: its trash would be shared. */
export function otherDisk({ skip }, tree = {}) {
  const isOther = existsSync('/dev/shm') && statSync('/dev/shm').dev !== statSync(tmpdir()).dev;
  skip(!isOther, '/dev/shm is not a second file system here');
  return tempTree(tree, '/dev/shm');
}

/** Mounts until the test ends, and returns a way to unmount sooner. Make the folder's tree before calling this. */
export function mount({ skip }, folder: string, ...source: string[]) {
  mkdirSync(folder, { recursive: true });
  const { status, stderr } = spawnSync('mount', [...source, folder], { encoding: 'utf8' });
  skip(status !== 0, `mounting needs root: ${stderr}`);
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
