import { fallbackElectron, installFallbackElectron } from './fallback-electron.mjs';
import { checkNodeVersion } from './node-version.mjs';
import { installOfficialElectron } from './official-electron.mjs';
import { ROOT, say } from './run.mjs';
import { ELECTRON_LIBRARIES, installSystemPackages } from './system-packages.mjs';
import { checkDisplay, runWindow } from './window.mjs';

/** Electron's own release where it can be had, and otherwise the fallback. Gives `{ path, version, isFallback }`. */
export async function installElectron() {
  installSystemPackages(ELECTRON_LIBRARIES);
  const wantsFallback = process.env.FILE_SWEEPER_ELECTRON === 'fallback';
  const official = wantsFallback ? undefined : installOfficialElectron();
  if (official) return official;
  await installFallbackElectron();
  const hint = wantsFallback ? '' : ' FILE_SWEEPER_ELECTRON=fallback goes straight to it.';
  say(`using the fallback Electron ${fallbackElectron.version}.${hint}`);
  return fallbackElectron;
}

/** Opens the built app, and gives its exit status. */
export async function openWindow(args) {
  checkNodeVersion();
  checkDisplay();
  return runWindow((await installElectron()).path, [ROOT, ...args]);
}
