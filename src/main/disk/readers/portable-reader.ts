import { closeSync, lstatSync, openSync, readSync } from 'node:fs';
import { ITEM_KINDS } from '../../../shared/item';
import { errorCode } from '../fs-error';
import { fsPath } from '../raw-path';
import { readDirectory } from '../read-directory';
import { QUIET_READ_FLAGS, READ_FLAGS } from './open-flags';
import type { Listing, Located, OpenFile, Reader } from './reader';

/** Failing costs far more than opening, so after a refusal this many files are opened without asking again. */
const OPENS_AFTER_REFUSAL = 64;
const FILE = ITEM_KINDS.indexOf('file');

class PortableFile implements OpenFile {
  constructor(private readonly descriptor: number) {}

  read(buffer: Buffer, offset: number): number {
    return readSync(this.descriptor, buffer, 0, buffer.length, offset);
  }

  close(): void {
    closeSync(this.descriptor);
  }
}

/** Reads through `node:fs`, on every system. */
export class PortableReader implements Reader {
  private nameEnds = new Uint32Array(1024);
  private kinds = new Uint8Array(1024);
  private plainOpensLeft = 0;

  list(folder: Located): Listing {
    let count = 0;
    let end = 0;
    const names = readDirectory(folder.path, (name, kind) => {
      if (count === this.kinds.length) this.grow();
      this.nameEnds[count] = end += name.length;
      this.kinds[count++] = kind === 'file' ? FILE : ITEM_KINDS.indexOf(kind);
      return name;
    });
    return { first: 0, count, names: names.join(''), nameEnds: this.nameEnds, kinds: this.kinds };
  }

  stat(item: Located) {
    return lstatSync(fsPath(item.path));
  }

  open(file: Located): OpenFile {
    const path = fsPath(file.path);
    if (this.plainOpensLeft > 0) this.plainOpensLeft--;
    else if (QUIET_READ_FLAGS !== READ_FLAGS) {
      try {
        return new PortableFile(openSync(path, QUIET_READ_FLAGS));
      } catch (error) {
        if (errorCode(error) !== 'EPERM') throw error;
        this.plainOpensLeft = OPENS_AFTER_REFUSAL;
      }
    }
    return new PortableFile(openSync(path, READ_FLAGS));
  }

  rest(): void {}

  private grow(): void {
    const { nameEnds, kinds } = this;
    (this.nameEnds = new Uint32Array(kinds.length * 4)).set(nameEnds);
    (this.kinds = new Uint8Array(kinds.length * 4)).set(kinds);
  }
}
