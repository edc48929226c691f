import { ascii, u8 } from './bytes';
import type { Detection } from './detection';

const BLOCK_SIZE = 512;
const CHECKSUM = { offset: 148, length: 8 };
const MAGIC = { offset: 257, length: 5 };
const SPACE = 0x20;

/** By the checksum of the first header, since archives from before POSIX have no magic number. */
export function detectTar(head: Buffer): Detection | null {
  // Octal digits end in a NUL or a space, and no header is without padding. This turns nearly every file away at once.
  if (head.length < BLOCK_SIZE || (u8(head, 155) & ~SPACE) !== 0 || head[511] !== 0) return null;
  const digits = /^ *([0-7]+)[ \0]+$/.exec(ascii(head, CHECKSUM.offset, CHECKSUM.length))?.[1];
  if (!digits) return null;

  let sum = 0;
  let highBytes = 0;
  for (let at = 0; at < BLOCK_SIZE; at++) {
    const byte = at >= CHECKSUM.offset && at < CHECKSUM.offset + CHECKSUM.length ? SPACE : u8(head, at);
    sum += byte;
    highBytes += byte >> 7;
  }
  // Some old writers added the bytes up as signed numbers.
  const stored = parseInt(digits, 8);
  if (stored !== sum && stored !== sum - 256 * highBytes) return null;
  return { id: 'tar', ...(ascii(head, MAGIC.offset, MAGIC.length) === 'ustar' ? MAGIC : CHECKSUM) };
}
