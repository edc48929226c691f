import ExifReader from 'exifreader';
import type { TypeId } from '../../shared/content-types';
import type { ByteSource } from '../disk/file-content';
import { detectType } from './detect-type';

/** A JPEG has its EXIF data in a segment of at most 64 KiB, near the start. So have most other formats. */
const HEAD_BYTES = 256 * 1024;
/** In the others it may lie anywhere, also after the pixels. */
const MAX_BYTES = 128 * 1024 * 1024;
const HAVE_EXIF: readonly TypeId[] = ['jpg', 'tif', 'cr2', 'heic', 'avif', 'png', 'webp', 'jxl'];
/** The plain `DateTime` is left out: it is the time of the last edit. */
const TAGS = ['DateTimeOriginal', 'DateTimeDigitized'] as const;
const EXIF_TIME = /^(\d{4})[:-](\d\d)[:-](\d\d)[ T](\d\d):(\d\d)(?::(\d\d))?/;

/**
 * When a photo was taken, in milliseconds, or null if it does not say. A camera records the time on its clock, so the
 * result is that reading in this computer's time zone: it shows as the same date wherever the photo is looked at.
 */
export function dateTaken(source: ByteSource): number | null {
  const type = detectType(source)?.id;
  if (!type || !HAVE_EXIF.includes(type)) return null;
  const early = dateIn(source.read(0, Math.min(source.size, HEAD_BYTES)));
  if (early !== null || type === 'jpg' || source.size <= HEAD_BYTES || source.size > MAX_BYTES) return early;
  return dateIn(source.read(0, source.size));
}

function dateIn(bytes: Buffer): number | null {
  try {
    const { exif } = ExifReader.load(bytes, { expanded: true, includeTags: { exif: [...TAGS] } });
    return TAGS.map((tag) => timeOf(exif?.[tag]?.description ?? '')).find((time) => time !== null) ?? null;
  } catch {
    // The picture is broken, or has no such data.
    return null;
  }
}

/** A camera whose clock was never set writes zeros or blanks. */
function timeOf(text: string): number | null {
  const [year = 0, month = 0, day = 0, ...clock] =
    EXIF_TIME.exec(text)
      ?.slice(1)
      .map((part = '0') => Number(part)) ?? [];
  const date = new Date(year, month - 1, day, ...clock);
  return date.getFullYear() === year && date.getMonth() === month - 1 ? date.getTime() : null;
}
