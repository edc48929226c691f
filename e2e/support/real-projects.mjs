// Projects that really run, made with git, Python and the packages that this project has installed.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';

const INSTALLED = join(import.meta.dirname, '../../node_modules');
const PACKAGES = ['debug', 'ms', 'semver', 'react', 'scheduler', 'zustand'];
/** The system's own comes first, since that is the one for which the setup installs `venv`. */
export const PYTHON = existsSync('/usr/bin/python3') ? '/usr/bin/python3' : 'python3';

const SCRIPT = `const { createElement } = require('react');
require('debug')('start')(require('semver').clean('v1.2.3'));
console.log([createElement('p').type, require('ms')('2s'), require('./data/defaults.json').currency].join(' '));
`;

/** What `ensurepip` would install, unpacked in a tenth of its time. */
const UNPACK_PIP = `import ensurepip, glob, os, sysconfig, zipfile
folders = [sysconfig.get_config_var('WHEEL_PKG_DIR') or '', os.path.dirname(ensurepip.__file__) + '/_bundled']
wheels = [wheel for folder in folders for wheel in glob.glob(os.path.join(folder, 'pip-*.whl'))]
zipfile.ZipFile(wheels[0]).extractall(sysconfig.get_path('purelib'))`;

export const run = (cwd, program, ...args) => execFileSync(program, args, { cwd, encoding: 'utf8', stdio: 'pipe' });

const git = (cwd, ...args) =>
  run(cwd, 'git', '-c', 'user.name=Test', '-c', 'user.email=test@example.org', '-c', 'commit.gpgsign=false', ...args);

export function installPackages(folder) {
  for (const name of PACKAGES) cpSync(join(INSTALLED, name), join(folder, 'node_modules', name), { recursive: true });
  mkdirSync(join(folder, 'node_modules/.bin'));
  symlinkSync('../semver/bin/semver.js', join(folder, 'node_modules/.bin/semver'));
}

function makeEnvironment(folder) {
  run(undefined, PYTHON, '-m', 'venv', '--without-pip', folder);
  run(folder, join(folder, 'bin/python'), '-c', UNPACK_PIP);
}

/** `write(path, content)` makes a file below `home`. */
export function makeProjects(home, write) {
  for (const name of ['shop', 'blog']) {
    const folder = `Projects/${name}`;
    const dependencies = Object.fromEntries(PACKAGES.map((each) => [each, '*']));
    write(`${folder}/package.json`, JSON.stringify({ name, private: true, dependencies }, null, 2));
    write(`${folder}/index.js`, SCRIPT);
    write(`${folder}/data/defaults.json`, '{ "currency": "EUR" }\n');
    installPackages(join(home, folder));
  }

  // Tracked files that look like what the recipes are after.
  const shop = join(home, 'Projects/shop');
  write('Projects/shop/.gitignore', 'node_modules\n.DS_Store\n');
  write('Projects/shop/test/defaults.json', '{ "currency": "EUR" }\n');
  write('Projects/shop/test/empty.txt', '');
  write('Projects/shop/test/upload.tmp', 'half an upload');
  write('Projects/shop/test/not-a-picture.png', '%PDF-1.4\n');
  symlinkSync('made-by-the-build', join(shop, 'current'));
  run(shop, 'tar', '-czf', 'test/orders.tar.gz', 'data');
  git(shop, 'init', '--quiet');
  git(shop, 'add', '.');
  git(shop, 'commit', '--quiet', '--message', 'Open the shop');
  mkdirSync(join(shop, 'uploads'));

  write('Projects/forecast/requirements.txt', 'pip\n');
  write(
    'Projects/forecast/forecast.py',
    'from pip._vendor.packaging.version import Version\nprint(Version("1.2").minor)\n',
  );
  makeEnvironment(join(home, 'Projects/forecast/.venv'));
  // No project lies around this one.
  makeEnvironment(join(home, 'Tools/scraper'));
}

/** Runs every project, and gives what each printed. It throws when one is broken. */
export function runProjects(home) {
  const at = (path) => join(home, path);
  return {
    shop: run(at('Projects/shop'), process.execPath, 'index.js'),
    blog: run(at('Projects/blog'), process.execPath, 'index.js'),
    forecast: run(at('Projects/forecast'), at('Projects/forecast/.venv/bin/python'), '-B', 'forecast.py'),
    pip: run(home, at('Tools/scraper/bin/python'), '-B', '-m', 'pip', '--version').split(' ')[0],
    gitStatus: git(at('Projects/shop'), 'status', '--porcelain'),
    gitCheck: git(at('Projects/shop'), 'fsck', '--no-progress'),
  };
}

/** A Java class that has nothing but its name, and that a Java machine loads. */
export function javaClass(name) {
  const text = (value) => [1, 0, value.length, ...Buffer.from(value)];
  const constants = [0, 5, ...text(name), 7, 0, 1, ...text('java/lang/Object'), 7, 0, 3];
  return Buffer.from([0xca, 0xfe, 0xba, 0xbe, 0, 0, 0, 52, ...constants, 0, 0x21, 0, 2, 0, 4, ...Array(8).fill(0)]);
}
