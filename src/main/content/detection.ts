import type { TypeId } from '../../shared/content-types';

/** A file's type, and where the signature that gave it away sits. */
export interface Detection {
  id: TypeId;
  offset: number;
  length: number;
}
