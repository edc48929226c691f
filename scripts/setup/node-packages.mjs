import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { npm, ROOT, say } from './run.mjs';

// No dependency needs an install script, and our own `prepare` would lead back here.
export const QUIET_INSTALL = ['--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'];

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

function isInstalled([folder, { version, optional }]) {
  const manifest = join(ROOT, folder, 'package.json');
  return folder === '' || optional || (existsSync(manifest) && readJson(manifest).version === version);
}

export function installNodePackages() {
  if (Object.entries(readJson(join(ROOT, 'package-lock.json')).packages).every(isInstalled)) return;
  say('installing npm packages');
  npm(['ci', '--include=dev', ...QUIET_INSTALL], { stdio: ['ignore', 2, 2] });
}
