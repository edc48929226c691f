import nativePath, { type PlatformPath } from 'node:path';
import { childPath } from '../walker/path-relations';
import { encodePath } from '../walker/raw-path';
import type { ActionItem } from './action-item';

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
  /** `keep-by-start` gives each start folder a folder of its own name, so that their contents do not mix. */
  structure: 'flatten' | 'keep' | 'keep-by-start';
}

/** Where a move or a copy puts an item, if the name is free. */
export function targetOf(
  item: Pick<ActionItem, 'path' | 'relativePath' | 'startFolder'>,
  { destination, structure }: Layout,
  platform: PlatformPath = nativePath,
): string {
  switch (structure) {
    case 'flatten':
      return platform.join(destination, platform.basename(item.path));
    case 'keep':
      return platform.join(destination, item.relativePath);
    case 'keep-by-start': {
      // A root has no name, and the colon of a drive is not allowed in one.
      const name = platform.basename(item.startFolder) || item.startFolder.replace(/\W/g, '') || 'root';
      return platform.join(destination, name, item.relativePath);
    }
  }
}
