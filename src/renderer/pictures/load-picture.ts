import { PART_BYTES } from '../../shared/pictures';
import type { ResultRow } from '../../shared/results';
import { bridge } from '../bridge';
import type { Shrinker } from './shrinker';

export type PictureSize = 'thumbnail' | 'details' | 'large';

/** The longer side that a picture is made to fit, in pixels. The large one goes in steps, or resizing would reload it. */
export function sideOf(size: PictureSize): number {
  if (size !== 'large') return size === 'thumbnail' ? 320 : 720;
  return 640 * Math.min(5, Math.ceil((innerWidth * devicePixelRatio) / 640));
}

export interface Picture {
  /** What to draw, or why there is nothing. */
  image: Blob | { problem: string };
  /** Of the whole picture, upright. */
  pixels?: { width: number; height: number };
  taken?: number | null;
}

/** Decoding takes four bytes for each pixel, but a JPEG is decoded at a smaller size. */
const mostPixels = (mediaType: string): number => (mediaType === 'image/jpeg' ? 120e6 : 50e6);
/** Enough to hold the pixel size, in nearly every picture. */
const HEAD_BYTES = 128 * 1024;
export const BROKEN = { problem: 'This picture is damaged' };

/** Not a Blob: the collector does not see the size of those, and hundreds of megabytes would pile up. */
async function readWhole({ scanId, id }: ResultRow, size: number, signal: AbortSignal): Promise<ArrayBuffer> {
  const bytes = new Uint8Array(size);
  for (let offset = 0; offset < size; offset += PART_BYTES) {
    signal.throwIfAborted();
    bytes.set((await bridge.picturePart(scanId, id, offset)).subarray(0, size - offset), offset);
  }
  return bytes.buffer;
}

/** An image that is not in the page reads its header, and decodes nothing. */
async function pixelsOf(original: Blob): Promise<Picture['pixels']> {
  const image = new Image();
  const url = URL.createObjectURL(original);
  await new Promise((resolve) => Object.assign(image, { onload: resolve, onerror: resolve, src: url }));
  const { naturalWidth: width, naturalHeight: height } = image;
  image.removeAttribute('src');
  URL.revokeObjectURL(url);
  return width > 0 ? { width, height } : undefined;
}

/** Rejects when the file cannot be read, which may pass, and once `signal` is aborted. */
export async function loadPicture(
  row: ResultRow,
  size: PictureSize,
  shrinker: Shrinker,
  signal: AbortSignal,
): Promise<Picture> {
  const { taken, ...file } = await bridge.picture(row.scanId, row.id);
  if ('problem' in file) return { image: file, taken };
  const { mediaType } = file;
  const bytes = await readWhole(row, file.size, signal);
  const blobOf = (part: ArrayBuffer): Blob => new Blob([part], { type: mediaType });
  if (mediaType === 'image/svg+xml') return { image: blobOf(bytes) };
  const pixels = (await pixelsOf(blobOf(bytes.slice(0, HEAD_BYTES)))) ?? (await pixelsOf(blobOf(bytes)));
  if (!pixels) return { image: BROKEN, taken };
  const { width, height } = pixels;
  if (width * height > mostPixels(mediaType)) return { image: { problem: 'It is too large to show' }, pixels, taken };
  const scale = Math.min(1, sideOf(size) / Math.max(width, height));
  // An animation may play in a preview, but not in every thumbnail at once.
  if (scale === 1 && size !== 'thumbnail') return { image: blobOf(bytes), pixels, taken };
  signal.throwIfAborted();
  return { image: (await shrinker.shrink({ bytes, mediaType, width, height, scale })) ?? BROKEN, pixels, taken };
}
