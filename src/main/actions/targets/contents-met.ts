import { createHash } from 'node:crypto';
import { Entry } from '../../walker/entry';
import type { Checkpoint } from '../control';

const CHUNK_BYTES = 256 * 1024;

/** Hashes files on demand, each once. */
export class Hashes {
  private readonly known = new Map<string, string | null>();
  private readonly buffer = Buffer.allocUnsafe(CHUNK_BYTES);

  constructor(private readonly checkpoint: Checkpoint) {}

  /** Null for a file that cannot be read, as one in the cloud. */
  of(path: string): string | null {
    if (!this.known.has(path)) this.known.set(path, this.read(path));
    return this.known.get(path) ?? null;
  }

  forget(path: string): void {
    this.known.delete(path);
  }

  private read(path: string): string | null {
    const entry = Entry.at(path, 'file');
    const hash = createHash('sha256');
    try {
      for (let at = 0, chunk; (chunk = entry.content()?.fill(this.buffer, at))?.length; at += chunk.length) {
        this.checkpoint();
        hash.update(chunk);
      }
      return entry.error ? null : hash.digest('base64');
    } finally {
      entry.release();
    }
  }
}

/** The files that hold one name and its numbered forms. Only those of an equal size are ever read. */
export class ContentsMet {
  private readonly bySize = new Map<number, { unread: string[]; hashes: Set<string | null> }>();

  constructor(private readonly hashes: Hashes) {}

  add(path: string, size: number): void {
    if (!this.bySize.has(size)) this.bySize.set(size, { unread: [], hashes: new Set() });
    this.bySize.get(size)?.unread.push(path);
  }

  has(path: string, size: number): boolean {
    const rivals = this.bySize.get(size);
    if (!rivals) return false;
    for (const rival of rivals.unread.splice(0)) rivals.hashes.add(this.hashes.of(rival));
    const hash = this.hashes.of(path);
    return hash !== null && rivals.hashes.has(hash);
  }
}
