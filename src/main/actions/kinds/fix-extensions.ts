import { basename } from 'node:path';
import { CONTENT_TYPES, contentType, extensionOf, type TypeId } from '../../../shared/content-types';
import { isMislabelled } from '../../content/mislabelled';
import { typeOf } from '../../content/type-of';
import { encodePath } from '../../disk/raw-path';
import { Skip } from '../control';
import { renaming } from '../targets/renaming';
import { isContainer, reading } from '../targets/true-types';
import { MAX_NAME_BYTES } from '../transfer/names';
import type { Policy, Setting } from './policy';

const PROGRAMS: TypeId[] = ['elf', 'exe', 'macho'];
/** These wrap another file, and their extension goes after that file's own. */
const COMPRESSED: TypeId[] = ['gz', 'bz2', 'xz', 'zst', 'lz4'];
const PACKED_EXTENSIONS = CONTENT_TYPES.filter(({ id }) => [...COMPRESSED, 'zip', '7z', 'rar'].includes(id)).flatMap(
  ({ extensions }) => extensions,
);
/** A file of these types may rightly be kept as `.txt`. */
const TEXT: TypeId[] = ['html', 'svg', 'rtf', 'ps'];
/** What a disk check calls the files that it recovers. */
const RECOVERED = ['chk', 'rec'];

export function fixExtensions(_request: unknown, setting: Setting): Policy {
  return renaming(setting, (item) => {
    if (item.kind !== 'file') throw new Skip('It is not a file');
    const type = reading(item, (entry) => {
      const found = typeOf(entry);
      if (entry.error) throw entry.error;
      return found;
    });
    if (!type) throw new Skip('Its content is of no known type');
    const name = fixedName(basename(item.path), type);
    if (encodePath(name).length > MAX_NAME_BYTES) throw new Skip('Its name leaves no room for an extension');
    return name;
  });
}

/** The name that a file of this type should have. Throws `Skip` where the name is right, or a change would be a guess. */
export function fixedName(name: string, type: TypeId): string {
  const { extensions, alsoNamed } = contentType(type);
  const isValid = (extension: string) => extensions.includes(extension) || alsoNamed.includes(extension);
  const old = extensionOf(name);
  if (isValid(old)) throw new Skip('Its extension is right');
  if (isContainer(type))
    throw new Skip('Many formats are a zip, XML or old Office file inside, so its name would be a guess');
  if (PROGRAMS.includes(type)) throw new Skip('It is a program, and a new name could change whether it runs');

  const stem = old ? name.slice(0, name.lastIndexOf('.')) : name.replace(/\.$/, '');
  const [right] = extensions;
  if (isMislabelled(name, type) || RECOVERED.includes(old) || (old === 'txt' && !TEXT.includes(type))) {
    if (COMPRESSED.includes(type) && !PACKED_EXTENSIONS.includes(old) && !RECOVERED.includes(old))
      return `${name}.${right}`;
    return extensions.includes(extensionOf(stem)) ? stem : `${stem}.${right}`;
  }
  // In `Scan 12.03.2020` and `Dr. Smith` the dot starts no extension. In `backup.7z.001` it does.
  const hasNone =
    !old || /\s/.test(old) || (/^\d+$/.test(old) && !name.toLowerCase().split('.').slice(1).some(isValid));
  if (hasNone && !name.startsWith('.')) return `${old ? name : stem}.${right}`;
  throw new Skip('Its name may be what the program that made it expects');
}
