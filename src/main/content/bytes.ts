/* Headers come from anywhere and may end early. Unlike Buffer's own readers, these count a missing byte as zero. */

export const u8 = (bytes: Buffer, at: number): number => bytes[at] ?? 0;
export const u16be = (bytes: Buffer, at: number): number => (u8(bytes, at) << 8) | u8(bytes, at + 1);
export const u16le = (bytes: Buffer, at: number): number => u8(bytes, at) | (u8(bytes, at + 1) << 8);
export const u32be = (bytes: Buffer, at: number): number => u16be(bytes, at) * 2 ** 16 + u16be(bytes, at + 2);
export const u32le = (bytes: Buffer, at: number): number => u16le(bytes, at) + u16le(bytes, at + 2) * 2 ** 16;
export const u64le = (bytes: Buffer, at: number): number => u32le(bytes, at) + u32le(bytes, at + 4) * 2 ** 32;

export function ascii(bytes: Buffer, at: number, length: number): string {
  return bytes.toString('latin1', at, at + length);
}

const ESCAPE = 0x1b;

/** Whether there is a control byte that text does not use. */
export function isBinary(bytes: Buffer): boolean {
  return bytes.some((byte) => byte < 0x09 || (byte > 0x0d && byte < 0x20 && byte !== ESCAPE));
}
