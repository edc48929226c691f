/** The unit of a stat's `blocks`, on every system. */
const BLOCK_BYTES = 512;
/** A file up to this size can lie in its own record, and so have no blocks. */
const INLINE_BYTES = 1024;
export const HAS_CLOUD_FILES = process.platform === 'darwin' || process.platform === 'win32';

/** The bytes allocated to one item, as `du` counts them. */
export const diskSizeOf = ({ blocks }: { blocks: number }): number => blocks * BLOCK_BYTES;

/** Whether a regular file has a size but no blocks, on a system where that means that it lives in the cloud. */
export function isCloudOnly(stat: { size: number; blocks: number }, hasCloudFiles = HAS_CLOUD_FILES): boolean {
  return hasCloudFiles && stat.blocks === 0 && stat.size > INLINE_BYTES;
}
