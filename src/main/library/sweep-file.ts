import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { getNodeValue, parseTree, printParseErrorCode, visit } from 'jsonc-parser';
import type { Sweep } from '../../shared/sweep';
import { checkSweep, formatProblem, MAX_NESTING } from '../../shared/sweep-check';
import { respell } from '../../shared/sweep-spelling';
import { ValueError } from '../../shared/values/value-error';
import { errorCode, reasonOf } from '../disk/fs-error';
import { fsPath } from '../disk/raw-path';
import { decodeText } from './decode-text';

export const SWEEP_FILE_SUFFIX = '.sweep.json';
const MAX_BYTES = 1_000_000;
const TOO_LARGE = 'it is larger than 1 MB, the limit for a sweep file';
const AS_PEOPLE_WRITE = { allowTrailingComma: true };

/** The parser's own words do not tell someone who wrote the file by hand what to change. */
function usualMistake(cause: string, found: string): string | null {
  if (/^[“”„‘’']/.test(found)) return 'use straight double quotes';
  if (/^\s/.test(found)) return 'this is a special space, such as a no-break one; use an ordinary space';
  if (found.startsWith('#')) return 'start a comment with //';
  if (cause === 'invalid escape character' || cause === 'invalid unicode') return 'write each backslash as \\\\';
  return null;
}

/** Parsing alone goes on past a mistake, and silently drops the first of two equal keys. */
function checkSyntax(text: string): void {
  const open: Set<string>[] = [];
  const enter = (): void => {
    // Each level of rules is an object and a list. The margin leaves the exact message to the check of the rules.
    if (open.push(new Set()) <= 4 * MAX_NESTING) return;
    throw new ValueError(`it is nested more than ${MAX_NESTING} levels deep`);
  };
  const leave = (): void => void open.pop();
  visit(
    text,
    {
      onObjectBegin: enter,
      onArrayBegin: enter,
      onObjectEnd: leave,
      onArrayEnd: leave,
      onObjectProperty(key, _offset, _length, _line, _column, place) {
        const keys = open.at(-1);
        if (keys?.has(key)) throw new ValueError(formatProblem({ place: [...place(), key], message: 'given twice' }));
        keys?.add(key);
      },
      onError(code, offset, length, line, column) {
        const cause = printParseErrorCode(code)
          .replace(/\B[A-Z]/g, ' $&')
          .toLowerCase();
        const found = text.slice(offset, offset + length);
        const fault = usualMistake(cause, found) ?? `${cause} at ${found.slice(0, 20) || 'the end'}`;
        throw new ValueError(`line ${line + 1}, column ${column + 1}: not valid JSON: ${fault}`);
      },
    },
    AS_PEOPLE_WRITE,
  );
}

/** Throws a `ValueError` that gives the place and the cause. */
export function parseSweepFile(bytes: Buffer): Sweep {
  if (bytes.length > MAX_BYTES) throw new ValueError(TOO_LARGE);
  const text = decodeText(bytes);
  if (!text.trim()) throw new ValueError('it is empty');
  checkSyntax(text);
  // The parser's objects have no prototype, which keeps a key named __proto__ a key. Cloning makes them ordinary.
  const sweep: unknown = structuredClone(getNodeValue(parseTree(text, [], AS_PEOPLE_WRITE)!));
  respell(sweep);
  return checkSweep(sweep);
}

export async function readSweepFile(path: string): Promise<Sweep> {
  try {
    // One byte past the limit is enough to tell that it is too large, whatever the path leads to.
    return parseSweepFile(await buffer(createReadStream(fsPath(path), { end: MAX_BYTES })));
  } catch (cause) {
    throw new Error(`${path}: ${errorCode(cause) === 'ENOENT' ? 'No such file' : reasonOf(cause)}`, { cause });
  }
}

/** The text of a sweep file that reads back as this sweep. */
export function formatSweepFile(sweep: Sweep): string {
  const readable = `${JSON.stringify(sweep, null, 2)}\n`;
  const text = [readable, JSON.stringify(sweep)].find((candidate) => Buffer.byteLength(candidate) <= MAX_BYTES);
  if (!text) throw new ValueError(TOO_LARGE);
  return text;
}
