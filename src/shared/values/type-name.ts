import { CONTENT_TYPES, TYPE_GROUPS, type TypeId } from '../content-types';
import { quote, ValueError } from './value-error';

const TYPE_NAMES: string[] = [...TYPE_GROUPS, ...CONTENT_TYPES.map(({ id }) => id)];

/** Only names for the whole of a type. `nef` is not here: read as `tif`, it would also select every other TIFF file. */
const OTHER_NAMES = new Map<string, TypeId>([
  ['jpeg', 'jpg'],
  ['tiff', 'tif'],
  ['heif', 'heic'],
  ['aiff', 'aif'],
  ['midi', 'mid'],
  ['wave', 'wav'],
  ['mpeg', 'mpg'],
  ['matroska', 'mkv'],
  ['htm', 'html'],
  ['gzip', 'gz'],
  ['bzip2', 'bz2'],
  ['zstd', 'zst'],
  ['7zip', '7z'],
  ['mach-o', 'macho'],
  ['sqlite3', 'sqlite'],
  ['dicom', 'dcm'],
]);

const bare = (value: string): string =>
  value
    .trim()
    .toLowerCase()
    .replace(/^\*?\./, '');

/** The type id or group that a word such as `JPEG`, `.png` or `Videos` stands for. */
export function typeNamed(value: string): string | undefined {
  const word = bare(value);
  const named = (name: string) => (TYPE_NAMES.includes(name) ? name : OTHER_NAMES.get(name));
  return named(word) ?? named(word.replace(/s$/, ''));
}

/** A value of a type rule: a type id or a group. */
export function checkTypeName(value: string): void {
  if (TYPE_NAMES.includes(value)) return;
  const meant = typeNamed(value) ?? CONTENT_TYPES.find(({ extensions }) => extensions.includes(bare(value)))?.id;
  throw new ValueError(`${quote(value)} is not a type id or a group of types${meant ? `; try "${meant}"` : ''}`);
}
