// Packages the built app for the system that this runs on: `package.mjs [OUTPUT-FOLDER]`.
import * as fs from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { bundleApp } from './package/bundle-app.mjs';
import { makeLinuxPackages } from './package/linux-packages.mjs';
import { installElectron } from './setup/electron.mjs';
import { reportFailure, ROOT, say, SetupError } from './setup/run.mjs';

async function packageApp(args) {
  if (args.length > 1 || args[0]?.startsWith('-')) throw new SetupError('usage: npm run package -- [OUTPUT-FOLDER]');
  const output = resolve(args[0] ?? join(ROOT, 'dist'));
  const electron = await installElectron();

  fs.mkdirSync(output, { recursive: true });
  // Only finished packages are moved out of here, and nothing else in the output folder is touched.
  const work = fs.mkdtempSync(join(output, '.part-'));
  try {
    const { appFolder, installers } = await bundleApp(electron, work);
    for (const made of process.platform === 'linux' ? makeLinuxPackages(appFolder, work) : installers) {
      const path = join(output, basename(made));
      fs.rmSync(path, { recursive: true, force: true });
      fs.renameSync(made, path);
      console.log(path);
    }
  } finally {
    fs.rmSync(work, { recursive: true, force: true });
  }
  const origin = electron.isFallback
    ? 'the fallback, an old release that gets no security fixes'
    : 'the official release';
  say(`bundled Electron ${electron.version}: ${origin}`);
}

await packageApp(process.argv.slice(2)).catch(reportFailure);
