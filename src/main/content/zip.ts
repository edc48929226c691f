import type { TypeId } from '../../shared/content-types';
import type { ByteSource } from '../disk/file-content';
import { localEntries, readSmallEntry, zipEntries, type ZipEntry } from './zip-entries';

/** Prefixes, so that templates and master documents count too. */
const MEDIA_TYPES: [string, TypeId][] = [
  ['application/epub+zip', 'epub'],
  ['application/vnd.oasis.opendocument.text', 'odt'],
  ['application/vnd.oasis.opendocument.spreadsheet', 'ods'],
  ['application/vnd.oasis.opendocument.presentation', 'odp'],
];

const OFFICE_PART = /^(word|xl|ppt)[/\\]/;
const OFFICE_TYPES: Record<string, TypeId> = { word: 'docx', xl: 'xlsx', ppt: 'pptx' };

function declaredType(source: ByteSource, entry: ZipEntry | undefined): TypeId | undefined {
  if (entry?.name !== 'mimetype') return undefined;
  const mediaType = readSmallEntry(source, entry).trimStart();
  return MEDIA_TYPES.find(([prefix]) => mediaType.startsWith(prefix))?.[1];
}

/** What a zip container holds, whatever the order of its entries. */
export function typeOfZip(head: Buffer, source: ByteSource): TypeId {
  // OpenDocument and EPUB ask for their media type to come first, which saves reading the directory.
  const [first] = localEntries(head);
  const declared = declaredType(source, first);
  if (declared) return declared;

  let mimetype: ZipEntry | undefined;
  let office: TypeId | undefined;
  let isPackage = false;
  let isJava = false;
  let isAndroid = false;
  let isAndroidLibrary = false;
  for (const entry of zipEntries(source)) {
    const { name } = entry;
    if (name === 'mimetype') mimetype = entry;
    else if (name === '[Content_Types].xml' || name === '_rels/.rels') isPackage = true;
    else if (name === 'META-INF/MANIFEST.MF') isJava = true;
    else if (name === 'AndroidManifest.xml') isAndroid = true;
    else if (name === 'classes.jar') isAndroidLibrary = true;
    else office ??= OFFICE_TYPES[OFFICE_PART.exec(name)?.[1] ?? ''];
    if (isPackage && office) return office;
  }
  return declaredType(source, mimetype) ?? (isAndroid && !isAndroidLibrary ? 'apk' : isJava ? 'jar' : 'zip');
}
