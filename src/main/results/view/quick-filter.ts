import { sep } from 'node:path';
import { foldCaseAndAccents } from '../../../shared/values/fold';
import { globSource } from '../../../shared/values/glob';
import { childPath } from '../../disk/path-relations';
import { TOP } from '../folder-tree';
import type { ResultSet } from '../result-set';

/** A word, or several in quotes. */
const WORD = /["“]([^"”]+)["”]?|[^\s"“”]+/g;

/** A name has one extension, so several of these are alternatives. */
const EXTENSION_GLOB = /^\*\.[^*/]+$/;

/** `name` is folded. */
type WordTest = (folderId: number, name: string) => boolean;

const slashed = (text: string): string => (sep === '\\' ? text.replaceAll('\\', '/') : text);

/** Brackets are common in names, so only a star or a question mark makes a glob. One that is unfinished is plain text. */
function globOf(word: string): RegExp | null {
  if (!/[*?]/.test(word)) return null;
  try {
    return new RegExp(`(?:^|/)${globSource(word.replace(/^\//, ''))}$`, 'su');
  } catch {
    return null;
  }
}

function wordTest({ tree }: ResultSet, word: string): WordTest {
  const glob = globOf(word);
  const matches = (text: string): boolean => text.includes(word) || (glob?.test(text) ?? false);
  if (word.includes('/')) {
    let folder = { id: -1, path: '' };
    return (id, name) => {
      if (id !== folder.id) folder = { id, path: foldCaseAndAccents(slashed(childPath(tree.path(id), ''))) };
      return matches(folder.path + name);
    };
  }
  if (glob) return (_folderId, name) => matches(name);
  const known: boolean[] = [];
  const folderMatches = (id: number): boolean => {
    const parent = tree.parentOf(id);
    if (parent === TOP) return false;
    return (known[id] ??= folderMatches(parent) || matches(foldCaseAndAccents(tree.name(id))));
  };
  return (folderId, name) => folderMatches(folderId) || matches(name);
}

/**
 * Every word must be in the name, or in a folder below the start folder, whatever their case and accents. A glob must
 * match the whole name. A word with a slash is tried on the path.
 */
export function quickFilter(results: ResultSet, text: string): (id: number) => boolean {
  const words = [...foldCaseAndAccents(slashed(text)).matchAll(WORD)].map(([word, quoted]) => quoted ?? word);
  const tests = words.filter((word) => !EXTENSION_GLOB.test(word)).map((word) => wordTest(results, word));
  const extensions = words.filter((word) => EXTENSION_GLOB.test(word)).map((word) => wordTest(results, word));
  if (extensions.length > 0) tests.push((folderId, name) => extensions.some((test) => test(folderId, name)));
  const { table } = results;
  return (id) => {
    const name = foldCaseAndAccents(table.name(id));
    return tests.every((test) => test(table.folderIds[id]!, name));
  };
}
