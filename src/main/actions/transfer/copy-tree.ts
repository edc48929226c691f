import {
  chmodSync,
  fsyncSync,
  ftruncateSync,
  lchownSync,
  linkSync,
  lutimesSync,
  mkdirSync,
  readlinkSync,
  symlinkSync,
  writeSync,
} from 'node:fs';
import { errorCode } from '../../disk/fs-error';
import { fsPath } from '../../disk/raw-path';
import { Skip, type Checkpoint } from '../control';
import { flushFolder, withOpen } from './disk';
import { CHUNK_BYTES, haveSameBytes, readChunk, withRegularFile } from './same-content';
import type { TreeNode } from './tree-listing';

const chunkBuffer = Buffer.allocUnsafe(CHUNK_BYTES);
const ZEROS = Buffer.alloc(CHUNK_BYTES);

/** How a disk says that it has no owners, modes or links, or that they are not ours to set. */
const UNSUPPORTED = new Set(['EPERM', 'EACCES', 'ENOTSUP', 'ENOSYS', 'EINVAL', 'EMLINK']);

export function requireCopyable(nodes: TreeNode[]): void {
  if (nodes.some((node) => node.kind === 'other')) {
    throw new Skip('It is or holds a pipe, socket or device, which cannot be copied');
  }
}

/** When this returns, `to` is flushed and its bytes are verified. When it throws, the caller removes `to`. */
export function copyTree(from: string, to: string, nodes: TreeNode[], checkpoint: Checkpoint): void {
  requireCopyable(nodes);
  const firstNames = new Map<string, string>();
  for (const node of nodes) {
    checkpoint();
    const source = from + node.suffix;
    const target = to + node.suffix;
    if (node.kind === 'folder') {
      mkdirSync(fsPath(target), 0o700);
      continue;
    }
    const firstName = node.hardLink && firstNames.get(node.hardLink);
    if (firstName && ifSupported(() => linkSync(fsPath(firstName), fsPath(target)))) continue;
    if (node.kind === 'link') copyLink(source, target, node);
    else copyFile(source, target, node, checkpoint);
    if (node.hardLink && node.kind === 'file') firstNames.set(node.hardLink, target);
  }
  // Last and deepest first: filling a folder changes its time, and its mode may forbid filling it.
  for (const node of nodes.filter(({ kind }) => kind === 'folder').reverse()) {
    checkpoint();
    keepAttributes(to + node.suffix, node);
    flushFolder(to + node.suffix);
  }
}

function copyLink(source: string, target: string, node: TreeNode): void {
  if (!ifSupported(() => symlinkSync(readlinkSync(fsPath(source), 'buffer'), fsPath(target)))) {
    throw new Error('It is or holds a link, which cannot be made at the destination');
  }
  keepAttributes(target, node);
}

function copyFile(source: string, target: string, node: TreeNode, checkpoint: Checkpoint): void {
  // Copying and verifying each count for half of the progress.
  const halfway: Checkpoint = (bytes = 0) => checkpoint(bytes / 2);
  const copy = (input: number, output: number) => {
    copyBytes(input, output, halfway);
    keepAttributes(target, node);
    fsyncSync(output);
    if (!haveSameBytes(input, output, halfway)) throw new Error('The copy did not match the original');
  };
  withRegularFile(source, (input) => withOpen(target, 'wx+', (output) => copy(input, output), 0o600));
  // Verifying changed the access time, and on some shares closing changes the modification time.
  keepTimes(target, node);
}

function copyBytes(input: number, output: number, checkpoint: Checkpoint): void {
  for (let position = 0; ; position += CHUNK_BYTES) {
    const chunk = readChunk(input, chunkBuffer, position);
    // Leaving holes keeps a sparse disk image from growing to its nominal size.
    if (chunk.equals(ZEROS)) ftruncateSync(output, position + CHUNK_BYTES);
    else {
      for (let at = 0; at < chunk.length;) at += writeSync(output, chunk, at, chunk.length - at, position + at);
    }
    checkpoint(chunk.length);
    if (chunk.length < CHUNK_BYTES) return;
  }
}

function keepAttributes(path: string, node: TreeNode): void {
  const hasOwner = ifSupported(() => lchownSync(fsPath(path), node.uid, node.gid));
  // Under another owner, set-user-ID and set-group-ID would hand out that owner's rights.
  if (node.kind !== 'link') ifSupported(() => chmodSync(fsPath(path), node.mode & (hasOwner ? 0o7777 : 0o1777)));
  keepTimes(path, node);
}

function keepTimes(path: string, { atimeMs, mtimeMs }: TreeNode): void {
  lutimesSync(fsPath(path), asSeconds(atimeMs), asSeconds(mtimeMs));
}

/**
 * Node cuts a time to whole microseconds, towards zero, so this aims a little beyond one. It is a string because Node
 * takes a negative number, a time before 1970, to mean now.
 */
function asSeconds(milliseconds: number): string {
  return String((Math.round(milliseconds * 1000) + Math.sign(milliseconds) / 4) / 1e6);
}

function ifSupported(change: () => void): boolean {
  try {
    change();
    return true;
  } catch (error) {
    if (UNSUPPORTED.has(errorCode(error) ?? '')) return false;
    throw error;
  }
}
