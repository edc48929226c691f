import type { PictureFile } from '../pictures';
import { index, request, rowId, scanId } from './request';

export const PICTURE_REQUESTS = {
  picture: request<PictureFile>()(scanId, rowId),
  /** The bytes from an offset on, `PART_BYTES` at most. */
  picturePart: request<Uint8Array<ArrayBuffer>>()(scanId, rowId, index),
};
