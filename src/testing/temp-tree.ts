import { execFileSync } from 'node:child_process';
import { chmodSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fsPath } from '../main/disk/raw-path';
import { helperNeeds } from './needs';

/** A path that ends in `/` is an empty folder; `{ link }` is a symbolic link; anything else is a file's content. */
export type Tree = Record<string, string | Uint8Array | { link: string }>;

// Read once: after a test has changed its user, Node no longer trusts the environment.
const TEMPORARY = tmpdir();

/** Open to every user, so that a test may drop to another one. */
export function makeTempFolder(parent = TEMPORARY) {
  const folder = realpathSync(mkdtempSync(join(parent, 'file-sweeper-test-')));
  chmodSync(folder, 0o777);
  return folder;
}

export function writeTree(root: string, tree: Tree) {
  for (const [name, content] of Object.entries(tree)) {
    const path = join(root, name);
    const isLink = typeof content === 'object' && 'link' in content;
    if (!name.isWellFormed()) helperNeeds('linux');
    if (isLink || /["*:<>?\\|\p{Cc}]/u.test(name)) helperNeeds('posix');
    mkdirSync(fsPath(name.endsWith('/') ? path : dirname(path)), { recursive: true });
    if (name.endsWith('/')) continue;
    if (isLink) symlinkSync(fsPath(content.link), fsPath(path));
    else writeFileSync(fsPath(path), content);
  }
  return root;
}

/** Uses the system's tools, which cope with locked folders and paths past PATH_MAX. */
export function removeTempFolder(folder: string) {
  if (process.platform === 'win32') return rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  execFileSync('sh', ['-c', 'rm -rf "$1" 2>/dev/null || { chmod -R u+rwx "$1" && rm -rf "$1"; }', 'sh', folder]);
}
