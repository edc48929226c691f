import * as fs from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';

/** What runs, and the licence. The rest of the package is its sources and its manual. */
const isNeeded = (path) => fs.statSync(path).isDirectory() || /\.(c?js|json|node)$|LICENSE/.test(basename(path));

/**
 * Puts koffi and this machine's binary of it beside the bundles in `folder`, for where no package manager installs it.
 * It is the one library that cannot be bundled. Only Linux uses it.
 */
export function copyKoffi(folder) {
  if (process.platform !== 'linux') return;
  const require = createRequire(import.meta.url);
  for (const name of ['koffi', `@koromix/koffi-linux-${process.arch}`]) {
    const from = dirname(require.resolve(name));
    const filter = (path) => isNeeded(path) && !['doc', 'lib', 'vendor'].some((part) => path === join(from, part));
    fs.cpSync(from, join(folder, 'vendor', name), { recursive: true, filter });
  }
}
