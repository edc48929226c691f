import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fallbackElectron, installFallbackElectron } from './fallback-electron.mjs';
import { ROOT, say } from './run.mjs';
import { ELECTRON_LIBRARIES, installSystemPackages } from './system-packages.mjs';
import { checkDisplay, runWindow } from './window.mjs';

const require = createRequire(import.meta.url);
const officialFolder = () => dirname(require.resolve('electron/package.json'));

function officialElectron() {
  const pointer = join(officialFolder(), 'path.txt');
  if (!existsSync(pointer)) return undefined;
  const path = join(officialFolder(), 'dist', readFileSync(pointer, 'utf8'));
  return existsSync(path) ? { path, version: require('electron/package.json').version, isFallback: false } : undefined;
}

function downloadOfficialElectron() {
  say('downloading Electron from GitHub');
  const { stderr } = spawnSync(process.execPath, [join(officialFolder(), 'install.js')], { encoding: 'utf8' });
  const electron = officialElectron();
  if (!electron) say(`the download failed: ${/^.*Error.*$/m.exec(stderr)?.[0] ?? stderr}`);
  return electron;
}

/** Electron's own release where it can be had, and otherwise the fallback. Gives `{ path, version, isFallback }`. */
export async function installElectron() {
  installSystemPackages(ELECTRON_LIBRARIES);
  if (process.env.FILE_SWEEPER_ELECTRON !== 'fallback') {
    const official = officialElectron() ?? downloadOfficialElectron();
    if (official) return official;
  }
  await installFallbackElectron();
  say(`using the fallback Electron ${fallbackElectron.version}. FILE_SWEEPER_ELECTRON=fallback goes straight to it.`);
  return fallbackElectron;
}

/** Opens the built app, and gives its exit status. */
export async function openWindow(args) {
  checkDisplay();
  return runWindow((await installElectron()).path, [ROOT, ...args]);
}
