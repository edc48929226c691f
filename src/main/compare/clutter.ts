import { readlinkSync } from 'node:fs';
import { decodePath, fsPath } from '../disk/raw-path';
import type { Entry } from '../walker/entry';

/* What twin folders may differ in: the same as the recipe `system-clutter` lists. */

const FILES = new Set(['.ds_store', 'thumbs.db', 'ehthumbs.db', 'ehthumbs_vista.db', 'desktop.ini', '.apdisk']);
const FOLDERS = new Set(['__macosx', '.spotlight-v100', '.fseventsd']);
const APPLE_DOUBLE = Buffer.from([0x00, 0x05, 0x16, 0x07]);
/** A larger one holds a resource fork, which may be the file's real content. */
const APPLE_DOUBLE_BYTES = 5000;

export const isClutterFolder = (name: string): boolean => FOLDERS.has(name.toLowerCase());

/** Whether a regular file of this name needs `natureOf`. All others are just files. */
export const mayBeClutter = (name: string): boolean => name.startsWith('._') || FILES.has(name.toLowerCase());

/** What a non-folder counts as when folders are compared. */
export type Nature = 'file' | 'clutter' | 'special' | `link to ${string}`;

/** Null when it cannot be read. */
export function natureOf(entry: Entry): Nature | null {
  if (entry.kind === 'link') {
    try {
      return `link to ${decodePath(readlinkSync(fsPath(entry.path), 'buffer'))}`;
    } catch {
      return null;
    }
  }
  if (entry.kind !== 'file') return 'special';
  if (!mayBeClutter(entry.name)) return 'file';
  if (!entry.name.startsWith('._')) return 'clutter';
  const isSmall = (entry.stat()?.size ?? Infinity) < APPLE_DOUBLE_BYTES;
  const isClutter = isSmall && entry.content()?.read(0, APPLE_DOUBLE.length).equals(APPLE_DOUBLE);
  entry.release();
  return isClutter ? 'clutter' : 'file';
}
