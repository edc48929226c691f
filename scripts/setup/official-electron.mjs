import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, dirname, join } from 'node:path';
import { CACHE, say } from './run.mjs';

const require = createRequire(import.meta.url);

/**
 * Electron's installer unpacks beside itself, where only root may write after `sudo npm install -g`.
 * So a copy of it runs in the cache, and finds its libraries in the original's place.
 */
function download(folder) {
  const installer = require.resolve('electron/install.js');
  for (const name of ['install.js', 'package.json', 'checksums.json'])
    cpSync(join(dirname(installer), name), join(folder, name));
  const NODE_PATH = createRequire(installer).resolve.paths('@electron/get').join(delimiter);
  // The installer heeds HTTPS_PROXY, HTTP_PROXY and NO_PROXY only when it is told to.
  const hasProxy = Object.entries(process.env).some(([name, value]) => /^https?_proxy$/i.test(name) && value);
  say('downloading Electron from GitHub');
  const { status, stderr } = spawnSync(process.execPath, [join(folder, 'install.js')], {
    encoding: 'utf8',
    env: { ...process.env, NODE_PATH, ...(hasProxy && { ELECTRON_GET_USE_PROXY: 'true' }) },
  });
  if (status !== 0) say(`Electron could not be downloaded (${/Error.*?: (.*)/.exec(stderr)?.[1] ?? stderr.trim()})`);
}

/** The release that the `electron` package names, or undefined where it cannot be had. */
export function installOfficialElectron() {
  const { version } = require('electron/package.json');
  const folder = join(CACHE, `electron-${version}`);
  // The installer writes this last.
  const pointer = join(folder, 'path.txt');
  if (!existsSync(pointer)) download(folder);
  if (!existsSync(pointer)) return undefined;
  return { path: join(folder, 'dist', readFileSync(pointer, 'utf8')), version, isFallback: false };
}
