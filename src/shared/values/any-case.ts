import { foldCase } from './fold';
import { escapeRegex } from './glob';

/** The code points among which Unicode has letters whose upper case is several letters. */
const RANGES = [
  [0xdf, 0xdf],
  [0x149, 0x149],
  [0x1f0, 0x1f0],
  [0x390, 0x3b0],
  [0x587, 0x587],
  [0x1e96, 0x1e9a],
  [0x1f50, 0x1ffc],
  [0xfb00, 0xfb17],
] as const;

/** Such as ß, which is spelled ss. */
const LIGATURES = RANGES.flatMap(([from, to]) => Array.from({ length: to - from + 1 }, (_, at) => from + at))
  .map((code) => String.fromCharCode(code))
  .map((letter) => ({ letter, spelled: foldCase(letter) }))
  .filter(({ spelled }) => spelled.length > 1);

/** The ways to write a run such as `sss` multiply with its length, so a longer one is cut. */
const LONGEST_RUN = 8;

const ligaturesAt = (text: string, at: number) => LIGATURES.filter(({ spelled }) => text.startsWith(spelled, at));

function waysToWrite(run: string): string {
  if (!run) return '';
  const first = run[0] === 'i' ? '(?:i\u0307?|İ|ı)' : escapeRegex(run.charAt(0));
  const ways = ligaturesAt(run, 0).map(({ letter, spelled }) => letter + waysToWrite(run.slice(spelled.length)));
  const plain = first + waysToWrite(run.slice(1));
  return ways.length > 0 ? `(?:${[plain, ...ways].join('|')})` : plain;
}

/**
 * The source of a regular expression, for the `iu` flags, that matches this text in any case. The flags alone pair
 * one letter with one, and so miss ß for ss, and the Turkish İ and ı. Widening the pattern, and not folding what it
 * is tried on, costs a scan nothing for each name, and leaves `?` in a glob meaning one character of the real name.
 */
export function anyCaseSource(text: string): string {
  const folded = foldCase(text);
  let source = '';
  for (let start = 0, end = 1; start < folded.length; start = end++) {
    // A run goes on for as long as ligatures overlap.
    for (let at = start; at < end; at++) {
      for (const { spelled } of ligaturesAt(folded, at)) end = Math.max(end, at + spelled.length);
      end = Math.min(end, start + LONGEST_RUN);
    }
    source += waysToWrite(folded.slice(start, end));
  }
  // A cut may have gone through a ligature that was typed.
  return folded.length === text.length ? source : `(?:${source}|${escapeRegex(text)})`;
}
