import { CONTENT_TYPES, contentType, extensionOf, type TypeId } from '../../shared/content-types';

const CLAIMED_EXTENSIONS = new Set(CONTENT_TYPES.flatMap(({ extensions }) => extensions));

/** Whether the name's extension is one that the type table gives only to other types. */
export function isMislabelled(name: string, type: TypeId): boolean {
  const extension = extensionOf(name);
  const { extensions, alsoNamed } = contentType(type);
  return CLAIMED_EXTENSIONS.has(extension) && !extensions.includes(extension) && !alsoNamed.includes(extension);
}
