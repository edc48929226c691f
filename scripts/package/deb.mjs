import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { manifest, ROOT, run } from '../setup/run.mjs';
import { ELECTRON_LIBRARIES } from '../setup/system-packages.mjs';

const APP = 'opt/file-sweeper';

/** Where each file goes, and where it comes from. */
const FILES = {
  'DEBIAN/postinst': 'scripts/package/linux/postinst',
  'DEBIAN/prerm': 'scripts/package/linux/prerm',
  'usr/share/applications/file-sweeper.desktop': 'scripts/package/linux/file-sweeper.desktop',
  'usr/share/doc/file-sweeper/copyright': 'LICENSE',
  'usr/share/file-sweeper/apparmor-profile': 'scripts/package/linux/apparmor-profile',
  'usr/share/icons/hicolor/512x512/apps/file-sweeper.png': 'resources/icon.png',
  'usr/share/icons/hicolor/scalable/apps/file-sweeper.svg': 'resources/icon.svg',
};

const outputOf = (command, args) => run(command, args, { stdio: ['ignore', 'pipe', 2] }).trim();

function controlFields(tree) {
  return {
    Package: manifest.name,
    // A pre-release must sort before its release.
    Version: manifest.version.replace('-', '~'),
    Architecture: outputOf('dpkg', ['--print-architecture']),
    Maintainer: manifest.author,
    'Installed-Size': parseInt(outputOf('du', ['-sk', '--apparent-size', tree])),
    // The libraries that were renamed for 64-bit time provide their old names. On Ubuntu 24.04 a stub provides ALSA's too.
    Depends: ELECTRON_LIBRARIES.map((name) => (name === 'libasound2' ? `${name}t64 | ${name}` : name)).join(', '),
    Section: 'utils',
    Priority: 'optional',
    Description: `find files and sweep them away, with undo\n ${manifest.description}`,
  };
}

/** Makes a .deb of the app folder in `work`, and gives its path. It needs no root. */
export function makeDeb(appFolder, work) {
  const tree = join(work, 'deb');
  fs.cpSync(appFolder, join(tree, APP), { recursive: true });
  for (const [to, from] of Object.entries(FILES)) fs.cpSync(join(ROOT, from), join(tree, to));
  const command = join(tree, 'usr/bin/file-sweeper');
  fs.mkdirSync(dirname(command));
  fs.symlinkSync(`/${APP}/bin/file-sweeper`, command);

  const fields = controlFields(tree);
  const control = Object.entries(fields).map(([name, value]) => `${name}: ${value}\n`);
  fs.writeFileSync(join(tree, 'DEBIAN/control'), control.join(''));
  run('chmod', ['-R', 'u=rwX,go=rX,a-s', tree]);
  for (const script of ['postinst', 'prerm']) fs.chmodSync(join(tree, 'DEBIAN', script), 0o755);
  // Chromium uses this helper where the system denies it user namespaces.
  fs.chmodSync(join(tree, APP, 'chrome-sandbox'), 0o4755);

  const deb = join(work, `${fields.Package}_${fields.Version}_${fields.Architecture}.deb`);
  outputOf('dpkg-deb', ['--root-owner-group', '-Zzstd', '-z9', '--build', tree, deb]);
  return deb;
}
