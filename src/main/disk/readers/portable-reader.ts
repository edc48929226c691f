import { closeSync, lstatSync, openSync, readSync } from 'node:fs';
import { ITEM_KINDS } from '../../../shared/item';
import { errorCode } from '../fs-error';
import { fsPath } from '../raw-path';
import { readDirectory } from '../read-directory';
import { QUIET_READ_FLAGS, READ_FLAGS } from './open-flags';
import type { Listing, Located, OpenFile, Reader } from './reader';

/** Failing costs far more than opening, so after a refusal this many files are opened without asking again. */
const OPENS_AFTER_REFUSAL = 64;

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
    const found = readDirectory(folder.path, (name, kind) => ({ name, kind }));
    if (found.length > this.kinds.length) {
      this.nameEnds = new Uint32Array(found.length);
      this.kinds = new Uint8Array(found.length);
    }
    const { nameEnds, kinds } = this;
    let names = '';
    found.forEach(({ name, kind }, at) => {
      nameEnds[at] = (names += name).length;
      kinds[at] = ITEM_KINDS.indexOf(kind);
    });
    return { first: 0, count: found.length, names, nameEnds, kinds };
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
}
