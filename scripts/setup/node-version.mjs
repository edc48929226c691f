import { SetupError } from './run.mjs';

/** As `engines` in package.json. On any other Node, Vite and Electron's installer fail with errors that do not say why. */
export function checkNodeVersion(version = process.versions.node) {
  const [major, minor] = version.split('.').map(Number);
  if (major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19)) return;
  throw new SetupError(`this is Node ${version}. File Sweeper needs Node 22.12 or later, or Node 20 from 20.19 on.`);
}
