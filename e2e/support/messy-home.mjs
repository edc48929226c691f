import { mkdirSync, symlinkSync, truncateSync, utimesSync, writeFileSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import { landscape } from './pictures.mjs';

const MB = 1e6;
const bytes = (text) => Buffer.from(text, 'latin1');
const box = (brand) => bytes(`\0\0\0\x14ftyp${brand}\0\0\0\0${brand}`);

const HEADS = {
  mp4: box('isom'),
  mov: box('qt  '),
  heic: box('heic'),
  m4a: box('M4A '),
  jpg: bytes('\xff\xd8\xff\xe0\0\x10JFIF\0\x01\x01'),
  pdf: bytes('%PDF-1.7\n'),
  flac: bytes('fLaC\0\0\0\x22'),
  gz: bytes('\x1f\x8b\x08\0\0\0\0\0\0\x03'),
  xz: bytes('\xfd7zXZ\0'),
  zip: bytes('PK\x03\x04\x14\0'),
  deb: bytes('!<arch>\ndebian-binary   '),
  sqlite: bytes('SQLite format 3\0'),
  so: bytes('\x7fELF\x02\x01\x01'),
};

/** Fills a folder as years of use would. Large files are sparse: they have a real start, and take no room. */
export function makeMessyHome(home) {
  let count = 0;
  /** Files with the same `mark`, type and size are identical. */
  function file(name, size, days, { type = extname(name).slice(1), mark = name, head = HEADS[type] } = {}) {
    const path = join(home, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, size === 0 ? '' : Buffer.concat([head ?? Buffer.alloc(0), Buffer.from(`${mark}\n`)]));
    if (size) truncateSync(path, Math.round(size));
    const time = new Date(Date.now() - days * 86_400_000);
    utimesSync(path, time, time);
  }
  const text = (name, content, days = 20) => file(name, undefined, days, { head: Buffer.from(content), mark: '' });
  const around = (size) => size * (0.4 + ((++count * 0.618034) % 1) * 1.2);
  function series(folder, length, nameOf, size, days) {
    for (let at = 1; at <= length; at++) file(`${folder}/${nameOf(at)}`, around(size), days + at / 3);
  }
  function copies(size, days, first, ...others) {
    [first, ...others].forEach((name, at) => file(name, size, days / (1 + at * 0.7), { mark: basename(first) }));
  }

  file('Videos/Iceland 2022/ring road.mov', 2140 * MB, 1560);
  file('Videos/Iceland 2022/glacier drone.mp4', 1370 * MB, 1558);
  file('Videos/Wedding speech.mp4', 860 * MB, 900);
  series('Videos/Screen recordings', 9, (n) => `Recording ${n}.mp4`, 130 * MB, 400);
  file('Downloads/conference talk.dat', 1210 * MB, 1130, { type: 'mp4' });
  file('Downloads/photos-export.zip', 1480 * MB, 520);
  file('Downloads/toolchain-13.2.tar.xz', 412 * MB, 700);
  file('Downloads/editor_1.84_amd64.deb', 96 * MB, 380);
  file('Downloads/dataset.tar.gz.part', 640 * MB, 45, { type: 'gz' });
  file('Backups/old-laptop.tar.gz', 1900 * MB, 1420);
  file('Backups/mail.sqlite', 520 * MB, 800);
  series('Pictures/2021/Lisbon', 140, (n) => `IMG_${2000 + n}.jpg`, 5 * MB, 1900);
  series('Pictures/2023/Garden', 90, (n) => `IMG_${4100 + n}.jpg`, 6 * MB, 1150);
  series('Pictures/Phone', 320, (n) => `IMG_${7000 + n}.heic`, 3 * MB, 2);
  series('Music/Albums/Live at home', 24, (n) => `Track ${n}.flac`, 38 * MB, 1300);
  series('Music/Podcasts', 18, (n) => `Episode ${n}.m4a`, 45 * MB, 60);
  series('Documents/Scans', 60, (n) => `Scan ${n}.pdf`, 9 * MB, 600);
  series('Documents/Invoices', 48, (n) => `invoice-${1000 + n}.pdf`, 0.2 * MB, 10);
  file('Documents/旅行の計画.pdf', 2.4 * MB, 240);
  text('Documents/notes.txt', 'Renew the passport\nCancel the old hosting plan\nSort the garden photos\n');

  file('Pictures/Wallpapers/hills.png', 2.1 * MB, 300, { head: landscape(1) });
  file('Downloads/sunset.jpg', 3.4 * MB, 210, { head: landscape(2) });
  file('Pictures/Wallpapers/dusk.gif', 1.8 * MB, 330, { head: landscape(4) });
  file('Pictures/Phone/receipt.png', 1.2 * MB, 35, { type: 'jpg' });
  file('Pictures/Phone/IMG_6999.jpg', 2.7 * MB, 95, { type: 'heic' });

  copies(84 * MB, 420, 'Downloads/fonts.zip', 'Downloads/fonts (1).zip', 'Downloads/fonts (2).zip');
  copies(61 * MB, 300, 'Videos/first steps.mp4', 'Desktop/first steps.mp4');
  copies(18 * MB, 150, 'Documents/Lease.pdf', 'Downloads/Lease.pdf', 'Downloads/Lease (1).pdf');
  copies(7.7 * MB, 900, 'Pictures/2023/portrait.jpg', 'Desktop/portrait copy.jpg');
  copies(4.2 * MB, 60, 'Downloads/tickets.pdf', 'Downloads/tickets (1).pdf');

  for (const [project, size, days] of [
    ['shop', 5, 420],
    ['blog', 2.6, 800],
    ['dashboard', 3.4, 6],
  ]) {
    text(`Projects/${project}/package.json`, `{ "name": "${project}" }`, days);
    text(`Projects/${project}/src/index.js`, `console.log('${project}');`, days);
    text(`Projects/${project}/.git/HEAD`, 'ref: refs/heads/main', days);
    series(`Projects/${project}/node_modules`, 110, (n) => `library-${n}/index.js`, size * MB, days);
  }
  text('Projects/raytracer/Cargo.toml', '[package]\nname = "raytracer"');
  series('Projects/raytracer/target/debug', 40, (n) => `libpart${n}.so`, 31 * MB, 500);
  text('Projects/forecast/.venv/pyvenv.cfg', 'version = 3.11');
  series('Projects/forecast/.venv/lib', 30, (n) => `module${n}.so`, 12 * MB, 250);
  text('Projects/payroll/pom.xml', '<?xml version="1.0"?><project/>');
  series('Projects/payroll/target', 12, (n) => `module-${n}.zip`, 9 * MB, 1000);
  text('Projects/payroll/target/maven-archiver/pom.properties', 'artifactId=payroll', 1000);
  text('Documents/Archery/target/scores.txt', 'A folder named target that no project vouches for.');
  for (const [folder, days] of [
    ['shop/node_modules', 420],
    ['blog/node_modules', 800],
    ['dashboard/node_modules', 6],
    ['raytracer/target', 500],
    ['forecast/.venv', 250],
    ['payroll/target', 1000],
  ]) {
    const time = new Date(Date.now() - days * 86_400_000);
    utimesSync(join(home, 'Projects', folder), time, time);
  }

  file('Pictures/2021/.DS_Store', 6148, 1800);
  file('Pictures/2021/Lisbon/Thumbs.db', 90_112, 1700);
  file('Desktop/Untitled.txt', 0, 90);
  mkdirSync(join(home, 'Desktop/New Folder'));
  symlinkSync('../Documents/gone', join(home, 'Desktop/Shortcut'));
  return home;
}
