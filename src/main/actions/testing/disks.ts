import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { onTestFinished } from 'vitest';
import { tempTree } from '../../../testing/fixtures';
import { removeTempFolder } from '../../../testing/temp-tree';

/** A folder on another file system than the temporary one. To trash from one, use `diskWithTrash`. */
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

/** A folder on a second disk whose trash is the test's own. Whoever cannot mount gets /dev/shm, if it has no trash. */
export function diskWithTrash(context) {
  const root = tempTree({ 'disk/': '' });
  if (spawnSync('mount', ['-t', 'tmpfs', 'tmpfs', `${root}/disk`]).status === 0) {
    onTestFinished(() => void execFileSync('umount', ['--lazy', `${root}/disk`]));
    return `${root}/disk`;
  }
  const folder = otherDisk(context);
  const trash = `/dev/shm/.Trash-${process.geteuid()}`;
  context.skip(existsSync(trash) || existsSync('/dev/shm/.Trash'), 'mounting needs root, and /dev/shm has a trash');
  mkdirSync(trash, 0o700);
  onTestFinished(() => removeTempFolder(trash));
  return folder;
}
