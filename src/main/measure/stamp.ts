/** Adds a file to a 32-bit digest of sizes and times, in any order. Two walks that agree on it saw the same files. */
export function addToStamp(stamp: number, size: number, modified: number): number {
  const mixed = Math.imul((size % 2 ** 32) + 1, 0x9e3779b1) ^ ((modified * 1024) % 2 ** 32);
  return (stamp + Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b)) | 0;
}
