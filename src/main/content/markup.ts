import type { TypeId } from '../../shared/content-types';
import { HEAD_SIZE, type ByteSource } from '../disk/file-content';
import { u16be } from './bytes';
import type { Detection } from './detection';

/** These are told by their first element, wherever it is. Their signatures in the table serve only as presets. */
export const MARKUP_TYPES: readonly TypeId[] = ['svg', 'html', 'xml'];

/** How far to look for the first element: far enough to pass a licence in a comment. */
const PROLOGUE_LIMIT = 32 * 1024;

interface Encoding {
  /** The length of the byte order mark. */
  start: number;
  unitSize: 1 | 2;
  /** Which byte of a unit holds an ASCII character. */
  lowByte: 0 | 1;
}

const PLAIN: Encoding = { start: 0, unitSize: 1, lowByte: 0 };

function encodingOf(head: Buffer): Encoding {
  switch (u16be(head, 0)) {
    case 0xefbb:
      return head[2] === 0xbf ? { ...PLAIN, start: 3 } : PLAIN;
    case 0xfffe:
      return { start: 2, unitSize: 2, lowByte: 0 };
    case 0xfeff:
      return { start: 2, unitSize: 2, lowByte: 1 };
    case 0x3c00:
      return { start: 0, unitSize: 2, lowByte: 0 };
    case 0x003c:
      return { start: 0, unitSize: 2, lowByte: 1 };
    default:
      return PLAIN;
  }
}

/** One character for each unit, so that a place in the text gives a place in the file. */
function decode(bytes: Buffer, { start, unitSize, lowByte }: Encoding): string {
  if (unitSize === 1) return bytes.toString('latin1', start);
  const units = Buffer.from(bytes.subarray(start, bytes.length & ~1));
  return (lowByte ? units.swap16() : units).toString('utf16le');
}

const isSpace = (code: number | undefined) => code === 0x20 || code === 0x0a || code === 0x0d || code === 0x09;

const DECLARATION = /^\s*(?=<\?xml[\s-])/;
const TAG = /<(!doctype\s+)?([a-z_][\w.-]*:)?([a-z_][\w.-]*)(?=[\s/>[])/iy;
const LONGEST_TAG = 80;

/** Where the first thing starts that is not a space, a comment or an XML instruction. The text's end, if nothing does. */
function skipPrologue(text: string, isDeclared: boolean): number {
  for (let at = 0; ;) {
    while (isSpace(text.charCodeAt(at))) at++;
    const isInstruction = text.startsWith(isDeclared ? '<?' : '<?xml', at);
    const closer = text.startsWith('<!--', at) ? '-->' : isInstruction ? '?>' : null;
    if (!closer) return at;
    const end = text.indexOf(closer, at + 2);
    if (end < 0) return text.length;
    at = end + closer.length;
  }
}

function tagAt(text: string, at: number): RegExpExecArray | null {
  TAG.lastIndex = at;
  return TAG.exec(text);
}

/** Tags such as `div` and `script` do not count: Markdown and component files start with them too. */
function typeOfTag([, doctype, prefix, name = '']: RegExpExecArray, isDeclared: boolean): TypeId | null {
  if (name === 'svg') return 'svg';
  if (!prefix && (isDeclared ? /^html$/i : /^(html|head|body)$/i).test(name)) return 'html';
  return doctype && !isDeclared ? 'xml' : null;
}

/** XML, SVG and HTML in UTF-8 or UTF-16. Also a PDF after blank lines or a byte order mark, as web servers emit it. */
export function detectMarkup(head: Buffer, source: ByteSource): Detection | null {
  const encoding = encodingOf(head);
  const { start, unitSize, lowByte } = encoding;
  let first = start + lowByte;
  while (isSpace(head[first])) first += unitSize;
  if (head[first] === 0x25 && head.toString('latin1', first, first + 5) === '%PDF-') {
    return { id: 'pdf', offset: first, length: 5 };
  }
  if (head[first] !== 0x3c) return null;

  let text = decode(head, encoding);
  const declaration = DECLARATION.exec(text);
  const isDeclared = declaration !== null;
  let at = skipPrologue(text, isDeclared);
  if (head.length === HEAD_SIZE && at > text.length - LONGEST_TAG && !tagAt(text, at)) {
    text = decode(source.read(0, PROLOGUE_LIMIT), encoding);
    at = skipPrologue(text, isDeclared);
  }

  const found = (id: TypeId, index: number, length: number): Detection => ({
    id,
    offset: start + index * unitSize,
    length: length * unitSize,
  });
  const tag = tagAt(text, at);
  const id = tag && typeOfTag(tag, isDeclared);
  if (id) return found(id, at, tag[0].length);
  return declaration && found('xml', declaration[0].length, '<?xml'.length);
}
