import { PART_BYTES } from '../../shared/pictures';
import type { ResultRow } from '../../shared/results';
import { bridge } from '../bridge';
import type { Shrinker } from './shrinker';

/** The longer side that a picture is made to fit, in pixels: twice its place on screen, for dense displays. */
const SIDES = { thumbnail: 320, details: 720, large: 2560 };
export type PictureSize = keyof typeof SIDES;

export interface Picture {
  /** What to draw, or why there is nothing. */
  image: Blob | { problem: string };
  /** Of the whole picture, upright. */
  pixels?: { width: number; height: number };
  taken?: number | null;
}

/** Decoding takes four bytes for each pixel, but a JPEG is decoded at a smaller size. */
const mostPixels = (mediaType: string): number => (mediaType === 'image/jpeg' ? 120e6 : 50e6);
export const BROKEN = { problem: 'This picture is damaged' };

async function readWhole({ scanId, id }: ResultRow, size: number, type: string, signal: AbortSignal): Promise<Blob> {
  const parts: Blob[] = [];
  for (let offset = 0; offset < size; offset += PART_BYTES) {
    signal.throwIfAborted();
    parts.push(new Blob([await bridge.picturePart(scanId, id, offset)]));
  }
  return new Blob(parts, { type });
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
  const original = await readWhole(row, file.size, file.mediaType, signal);
  const pixels = await pixelsOf(original);
  if (!pixels) return { image: BROKEN, taken };
  if (file.mediaType === 'image/svg+xml') return { image: original };
  const { width, height } = pixels;
  if (width * height > mostPixels(file.mediaType))
    return { image: { problem: 'It is too large to show' }, pixels, taken };
  const scale = Math.min(1, SIDES[size] / Math.max(width, height));
  // An animation may play in a preview, but not in every thumbnail at once.
  if (scale === 1 && size !== 'thumbnail') return { image: original, pixels, taken };
  signal.throwIfAborted();
  return { image: (await shrinker.shrink({ original, width, height, scale })) ?? BROKEN, pixels, taken };
}
