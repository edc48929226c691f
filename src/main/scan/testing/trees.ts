import { linkSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { tempTree } from '../../../testing/fixtures';

export const named = (...values) => ({ rule: 'name', match: 'is', values });

/** A regular expression that backtracks for ever on `STUCK_NAME`. */
export const STUCK_RULE = { rule: 'name', match: 'regex', values: ['^(a+)+$'] };
export const STUCK_NAME = `${'a'.repeat(60)}!`;

/** Fewer than any file system allows. */
const LINKS_TO_ONE_FILE = 1000;

/** Folders of one-byte files. Most are hard links, which are much quicker to make. */
export function manyFiles(folders, filesInEach) {
  const root = tempTree();
  for (let folder = 0; folder < folders; folder++) {
    const pathOf = (file) => join(root, `folder-${folder}`, `file-${file}`);
    mkdirSync(join(root, `folder-${folder}`));
    for (let file = 0; file < filesInEach; file++) {
      if (file % LINKS_TO_ONE_FILE === 0) writeFileSync(pathOf(file), 'x');
      else linkSync(pathOf(file - 1), pathOf(file));
    }
  }
  return root;
}
