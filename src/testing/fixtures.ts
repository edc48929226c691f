import { onTestFinished } from 'vitest';
import { mountImage } from './disk-image';
import { helperNeeds } from './needs';
import { makeTempFolder, removeTempFolder, writeTree, type Tree } from './temp-tree';

/** A real folder that is removed when the current test ends. */
export function tempTree(tree: Tree = {}, parent?: string) {
  const root = makeTempFolder(parent);
  onTestFinished(() => removeTempFolder(root));
  return writeTree(root, tree);
}

/** A real file system that is mounted until the current test ends. To mount it in a `tempTree`, make that first. */
export function diskImage(...args: Parameters<typeof mountImage>) {
  const disk = mountImage(...args);
  onTestFinished(disk.remove);
  return disk;
}

const NOBODY = 65534;
const isRoot = process.getuid?.() === 0;

/** Spawn options for a child process that file permissions apply to. Root can read everything. */
export const ordinaryUser = isRoot ? { uid: NOBODY, gid: NOBODY } : {};

/** Runs code in this process as a user that file permissions apply to. */
export async function asOrdinaryUser<T>(run: () => T | Promise<T>) {
  helperNeeds('posix');
  if (!isRoot) return run();
  process.setegid!(NOBODY);
  process.seteuid!(NOBODY);
  try {
    return await run();
  } finally {
    process.seteuid!(0);
    process.setegid!(0);
  }
}
