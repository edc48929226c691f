import { constants, fstatSync, readSync } from 'node:fs';
import type { Checkpoint } from '../control';
import { withOpen } from './disk';

export const CHUNK_BYTES = 1024 * 1024;

// Should a FIFO or a link take a file's place, opening it must neither block nor follow. Windows has neither flag.
const flags: Partial<typeof constants> = constants;
const READ_FLAGS = constants.O_RDONLY | (flags.O_NONBLOCK ?? 0) | (flags.O_NOFOLLOW ?? 0);

const firstChunk = Buffer.allocUnsafe(CHUNK_BYTES);
const secondChunk = Buffer.allocUnsafe(CHUNK_BYTES);

export function withRegularFile<T>(path: string, use: (descriptor: number) => T): T {
  return withOpen(path, READ_FLAGS, (descriptor) => {
    if (!fstatSync(descriptor).isFile()) throw new Error('It is no longer a regular file');
    return use(descriptor);
  });
}

/** Fills the buffer unless the file ends first, however little each read gives. */
export function readChunk(descriptor: number, buffer: Buffer, position: number): Buffer {
  let filled = 0;
  while (filled < buffer.length) {
    const count = readSync(descriptor, buffer, filled, buffer.length - filled, position + filled);
    if (count === 0) break;
    filled += count;
  }
  return buffer.subarray(0, filled);
}

export function haveSameBytes(first: number, second: number, checkpoint: Checkpoint): boolean {
  for (let position = 0; ; position += CHUNK_BYTES) {
    const chunk = readChunk(first, firstChunk, position);
    if (!chunk.equals(readChunk(second, secondChunk, position))) return false;
    checkpoint(chunk.length);
    if (chunk.length < CHUNK_BYTES) return true;
  }
}

export function haveSameContent(firstPath: string, secondPath: string, checkpoint: Checkpoint): boolean {
  return withRegularFile(firstPath, (first) =>
    withRegularFile(secondPath, (second) => haveSameBytes(first, second, checkpoint)),
  );
}
