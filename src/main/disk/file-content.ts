import { closeSync, constants, openSync, readSync, type Stats } from 'node:fs';
import { asError, errorCode } from './fs-error';
import { fsPath } from './raw-path';

/** Random access to a file's bytes. */
export interface ByteSource {
  /** Costs a stat call the first time. */
  readonly size: number;
  /** Gives fewer bytes at the end of the file, and none when it cannot be read. Never throws. */
  read(offset: number, length: number): Buffer;
}

interface ContentOwner {
  readonly path: string;
  stat(): Stats | null;
  error: Error | null;
}

/** Reads inside this many leading bytes share one system call. */
export const HEAD_SIZE = 512;

const NO_BYTES = Buffer.alloc(0);
const HAS_CLOUD_FILES = process.platform === 'darwin' || process.platform === 'win32';

// Should a FIFO or a link take the file's place after the listing, opening it must neither block nor follow.
// Windows has neither flag, and only Linux has O_NOATIME.
const flags: Partial<typeof constants> = constants;
const READ_FLAGS = constants.O_RDONLY | (flags.O_NONBLOCK ?? 0) | (flags.O_NOFOLLOW ?? 0);

/** A file that has a size but no blocks lives in the cloud. Tiny files are exempt: they fit in their own record. */
function isCloudPlaceholder(stat: Pick<Stats, 'size' | 'blocks'>): boolean {
  return stat.blocks === 0 && stat.size > 1024;
}

/** Failing costs far more than opening, so after a refusal this many files are opened without asking again. */
const OPENS_AFTER_REFUSAL = 64;
let plainOpensLeft = 0;

/** Leaves the access time alone where the system lets us, so that a scan does not change what `accessed` finds. */
function openQuietly(path: string | Buffer): number {
  if (plainOpensLeft > 0) plainOpensLeft--;
  else if (flags.O_NOATIME) {
    try {
      return openSync(path, READ_FLAGS | flags.O_NOATIME);
    } catch (error) {
      if (errorCode(error) !== 'EPERM') throw error;
      plainOpensLeft = OPENS_AFTER_REFUSAL;
    }
  }
  return openSync(path, READ_FLAGS);
}

/** The bytes of a regular file, opened on first use. A failure is left in the owner's `error`. */
export class FileContent implements ByteSource {
  private descriptor = -1;
  private failed = false;
  private head: Buffer | null = null;

  constructor(
    private readonly owner: ContentOwner,
    private readonly mayBeInCloud = HAS_CLOUD_FILES,
  ) {}

  get size(): number {
    return this.owner.stat()?.size ?? 0;
  }

  read(offset: number, length: number): Buffer {
    if (offset + length > HEAD_SIZE) return this.fill(Buffer.allocUnsafe(length), offset);
    this.head ??= this.fill(Buffer.allocUnsafe(HEAD_SIZE), 0);
    return this.head.subarray(offset, offset + length);
  }

  /** Reads into the caller's buffer, and returns the part of it that was filled. */
  fill(buffer: Buffer, offset: number): Buffer {
    if (this.failed) return NO_BYTES;
    try {
      if (this.descriptor < 0) this.descriptor = this.open();
      const count = readSync(this.descriptor, buffer, 0, buffer.length, offset);
      return count === buffer.length ? buffer : buffer.subarray(0, count);
    } catch (error) {
      this.failed = true;
      this.owner.error ??= asError(error);
      return NO_BYTES;
    }
  }

  close(): void {
    if (this.descriptor < 0) return;
    closeSync(this.descriptor);
    this.descriptor = -1;
  }

  private open(): number {
    const stat = this.mayBeInCloud ? this.owner.stat() : null;
    if (stat && isCloudPlaceholder(stat)) throw new Error('It is stored in the cloud, and reading would download it');
    return openQuietly(fsPath(this.owner.path));
  }
}
