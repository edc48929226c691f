import * as fs from 'node:fs';
import { join } from 'node:path';
import { QUIET_INSTALL } from './node-packages.mjs';
import { manifest, npm, ROOT } from './run.mjs';

/**
 * For `npm install -g GIT-URL`, npm clones into its cache and runs `npm install` there. That inherits `-g`, and so
 * replaces the half-made installation with a link to the clone, which is erased moments later. This puts back the
 * folder, and the dependencies that were in it, for npm to unpack the package into.
 */
export function repairGlobalGitInstall() {
  const { env } = process;
  // The inner install runs `prepare` too, and still needs its link.
  if (env._PACOTE_NO_PREPARE_ || !env.npm_config_global_prefix || !/[\\/]_cacache[\\/]/.test(ROOT)) return;
  const folder = join(
    env.npm_config_global_prefix,
    process.platform === 'win32' ? '' : 'lib',
    'node_modules',
    manifest.name,
  );
  if (!fs.existsSync(folder) || fs.realpathSync(folder) !== fs.realpathSync(ROOT)) return;

  fs.unlinkSync(folder);
  fs.mkdirSync(folder);
  fs.writeFileSync(join(folder, 'package.json'), JSON.stringify({ dependencies: manifest.dependencies }));
  npm(['install', '--prefix=.', '--no-package-lock', ...QUIET_INSTALL], { cwd: folder, stdio: ['ignore', 2, 2] });
}
