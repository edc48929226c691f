import { accessSync, chmodSync, constants, rmdirSync, unlinkSync, type Stats } from 'node:fs';
import { dirname } from 'node:path';
import { fileSystemOf, isLinuxNative } from '../../disk/file-system';
import { asError } from '../../disk/fs-error';
import { fsPath } from '../../disk/raw-path';
import { neverCancel, type Checkpoint } from '../control';
import { statAt } from '../../disk/stat-at';
import { listWhole, type TreeNode } from './tree-listing';

const OWNER_WRITE = 0o200;

const isLocked = (node: TreeNode) => node.kind === 'folder' && !(node.mode & OWNER_WRITE);

/** Finds out beforehand about a folder that could not be emptied. One of our own can always be unlocked. */
export function requireRemovable(path: string, nodes: TreeNode[]): void {
  for (const { kind, uid, suffix } of nodes) {
    if (kind === 'folder' && uid !== process.geteuid?.()) accessSync(fsPath(path + suffix), constants.W_OK);
  }
}

/**
 * Removes the listed nodes, each only if it is still as listed. Whatever is new or changed stays, and so do the folders
 * around it. It carries on past a failure, and then throws the first one.
 */
export function removeListed(path: string, nodes: TreeNode[], checkpoint: Checkpoint): void {
  const failures: Error[] = [];
  const attempt = (node: TreeNode, change: (path: string | Buffer) => void) => {
    try {
      const stat = statAt(path + node.suffix);
      if (!stat) return;
      if (!isAsListed(node, stat)) throw new Error('It changed while it was being removed');
      change(fsPath(path + node.suffix));
    } catch (error) {
      failures.push(asError(error));
    }
  };

  const locked = nodes.filter(isLocked);
  for (const node of locked) attempt(node, (folder) => chmodSync(folder, (node.mode & 0o7777) | OWNER_WRITE));
  try {
    for (const node of nodes.toReversed()) {
      checkpoint(node.kind === 'folder' ? 0 : node.size);
      attempt(node, node.kind === 'folder' ? rmdirSync : unlinkSync);
    }
  } finally {
    for (const node of locked) attempt(node, (folder) => chmodSync(folder, node.mode & 0o7777));
  }
  if (failures[0] && statAt(path)) throw failures[0];
}

/**
 * The list of an item that has just been renamed to `path`. On FAT, Windows and macOS number a file by where its name is
 * stored. If the item is otherwise as listed, its files are then known by size and time alone.
 */
export function afterRename(path: string, nodes: TreeNode[]): TreeNode[] {
  const [top] = nodes;
  const stat = statAt(path);
  if (!top || stat?.mtimeMs !== top.mtimeMs || stat.ino === top.ino) return nodes;
  if (isLinuxNative(fileSystemOf(dirname(path)))) return nodes;
  return nodes.map((node) => ({ ...node, ino: statAt(path + node.suffix)?.ino ?? node.ino }));
}

/** Only for a temporary copy of our own making. */
export function removeTemporary(path: string): void {
  if (statAt(path)) removeListed(path, listWhole(path, neverCancel), neverCancel);
}

function isAsListed(node: TreeNode, stat: Stats): boolean {
  if (stat.dev !== node.dev || stat.ino !== node.ino) return false;
  return node.kind === 'folder' ? stat.isDirectory() : stat.size === node.size && stat.mtimeMs === node.mtimeMs;
}
