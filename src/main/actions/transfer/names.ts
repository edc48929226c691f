import nativePath, { type PlatformPath } from 'node:path';
import { childPath } from '../../disk/path-relations';
import { encodePath } from '../../disk/raw-path';
import type { ActionItem } from '../plan/action-item';

export const MAX_NAME_BYTES = 255;

const EXTENSION = /(?<=.)(\.tar)?\.\w{1,12}$/s;

/** `x.txt`, `x (2).txt`, `x (3).txt`. The stem is cut, between characters, until the name fits. */
export function numberedName(name: string, number: number, maxBytes: number): string {
  const extension = EXTENSION.exec(name)?.[0] ?? '';
  const ending = number > 1 ? ` (${number})${extension}` : extension;
  const stem = [...name.slice(0, name.length - extension.length)];
  while (encodePath(stem.join('') + ending).length > maxBytes) stem.pop();
  return stem.join('') + ending;
}

/** Proposes names that are free for now. It remembers how far it counted, so that many equal names stay cheap. */
export class FreeNames {
  private readonly lastNumbers = new Map<string, number>();

  constructor(
    private readonly isTaken: (path: string) => boolean,
    /** Without it, a name is cut only to make room for a number. */
    private readonly maxBytes?: number,
  ) {}

  near(wanted: string): string {
    const folder = nativePath.dirname(wanted);
    const name = nativePath.basename(wanted);
    for (let number = (this.lastNumbers.get(wanted) ?? 0) + 1; ; number++) {
      const path =
        number === 1 && !this.maxBytes
          ? wanted
          : childPath(folder, numberedName(name, number, this.maxBytes ?? MAX_NAME_BYTES));
      if (this.isTaken(path)) continue;
      this.lastNumbers.set(wanted, number);
      return path;
    }
  }
}

export interface Layout {
  destination: string;
  structure: 'flatten' | 'keep';
  /** See `subfoldersOf`. */
  subfolders: Map<string, string>;
}

/** Several start folders each get a folder of their own at the destination, so that their contents do not mix. */
export function subfoldersOf(startFolders: string[], platform: PlatformPath = nativePath): Map<string, string> {
  const subfolders = new Map<string, string>();
  if (startFolders.length < 2) return subfolders;
  // The destination may ignore case.
  const taken = new Set<string>();
  for (const folder of startFolders) {
    // A root has no name, and the colon of a drive is not allowed in one.
    const wanted = platform.basename(folder) || folder.replace(/\W/g, '') || 'root';
    let name = wanted;
    for (let number = 2; taken.has(name.toLowerCase()); number++) name = numberedName(wanted, number, MAX_NAME_BYTES);
    taken.add(name.toLowerCase());
    subfolders.set(folder, name);
  }
  return subfolders;
}

/** Where a move or a copy puts an item, if the name is free. */
export function targetOf(
  item: Pick<ActionItem, 'path' | 'relativePath' | 'startFolder'>,
  { destination, structure, subfolders }: Layout,
  platform: PlatformPath = nativePath,
): string {
  if (structure === 'flatten') return platform.join(destination, platform.basename(item.path));
  return platform.join(destination, subfolders.get(item.startFolder) ?? '', item.relativePath);
}
