import type { TypeId } from './content-types';

/** The formats that Chromium can draw. */
export const MEDIA_TYPES: Partial<Record<TypeId, string>> = {
  png: 'image/png',
  jpg: 'image/jpeg',
  gif: 'image/gif',
  webp: 'image/webp',
  bmp: 'image/bmp',
  ico: 'image/x-icon',
  avif: 'image/avif',
  svg: 'image/svg+xml',
};

export const isDrawable = (type: TypeId | null | undefined): boolean => Boolean(type && MEDIA_TYPES[type]);

/** A picture travels to the window in parts of this size, since copying a whole one would stall each thread on its way. */
export const PART_BYTES = 1024 * 1024;

export type PictureFile = {
  /** When the photo was taken, if it says. */
  taken: number | null;
} & ({ mediaType: string; size: number } | { problem: string });
