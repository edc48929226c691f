import type { TypeId } from '../../shared/content-types';
import type { ByteSource } from '../disk/file-content';
import type { Entry } from '../walker/entry';
import { detectType } from './detect-type';

const detectId = (content: ByteSource): TypeId | null => detectType(content)?.id ?? null;

/** What a file is by its content, detected once for each entry. Null for no known type, and for anything but a file. */
export const typeOf = (entry: Entry): TypeId | null => entry.type(detectId);
