import { basename, dirname } from 'node:path';
import { childPath } from '../../disk/path-relations';
import { encodePath } from '../../disk/raw-path';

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
    const folder = dirname(wanted);
    const name = basename(wanted);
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
