import type { PictureFile } from '../pictures';
import { request, rowId, scanId } from './request';

export const PICTURE_REQUESTS = {
  picture: request<PictureFile>()(scanId, rowId),
};
