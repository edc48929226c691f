// A home folder of real files: projects that run, photos that open, archives that unpack. Nothing in it is sparse.
import { createCipheriv, createHash } from 'node:crypto';
import { cpSync, lutimesSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { photo } from './photo.mjs';
import { landscape } from './pictures.mjs';
import { installPackages, javaClass, makeProjects, PYTHON, run } from './real-projects.mjs';

export { runProjects } from './real-projects.mjs';

const MB = 1e6;
const DAY = 86_400_000;
const VIDEO_HEAD = Buffer.from('\0\0\0\x14ftypisom\0\0\0\0isom', 'latin1');

/** What each recipe should take away, by path below the home folder. */
export const JUNK = {
  caches: ['.cache/pip', '.cache/thumbnails', '.npm/_cacache', '.cache/mozilla/firefox/k3x9.default/cache2'],
  duplicates: [
    'Downloads/Lease.pdf',
    'Downloads/Lease (1).pdf',
    'Downloads/Dishwasher.pdf',
    'Desktop/IMG_2003 copy.jpg',
  ],
  'old-files': ['Downloads/Timetable 2019.pdf'],
  'archives-and-installers': ['Downloads/lisbon-photos.zip', 'Downloads/semver.tar.gz', 'Downloads/exercises.tar'],
  'temporary-files': ['Downloads/talk.mp4.part', 'Documents/notes.txt~', 'Documents/~$Letter.docx'],
  'system-clutter': ['Pictures/.DS_Store', 'Pictures/2021/Lisbon/Thumbs.db', 'Projects/shop/.DS_Store'],
  mislabelled: ['Downloads/sunset.jpg', 'Downloads/receipt.png', 'Pictures/Phone/IMG_7000.png'],
  'empty-folders': ['Desktop/New Folder'],
  'empty-files': ['Desktop/Untitled.txt'],
  'broken-links': ['Desktop/Shortcut'],
};

/** Folders that programs keep, which no recipe but Big files and Build artefacts may change. */
export const MANAGED = [
  'Pictures/Photos Library.photoslibrary',
  'Documents/Calibre Library',
  'Games/SteamLibrary',
  'Tools/scraper',
  '.vscode',
  '.cache/ms-playwright',
];

/** Bytes that do not compress, the same for the same name. */
function noise(name, size) {
  const key = createHash('sha256').update(name).digest();
  return createCipheriv('aes-256-ctr', key, Buffer.alloc(16)).update(Buffer.alloc(size));
}

function pdf(title, size = 60_000) {
  const page = `BT /F1 24 Tf 72 760 Td (${title}) Tj ET`;
  const objects = [
    '<</Type/Catalog/Pages 2 0 R>>',
    '<</Type/Pages/Kids[3 0 R]/Count 1>>',
    '<</Type/Page/Parent 2 0 R/MediaBox[0 0 595 842]/Contents 4 0 R/Resources<</Font<</F1 5 0 R>>>>>>',
    `<</Length ${page.length}>>stream\n${page}\nendstream`,
    '<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>',
    `<${noise(title, size / 2).toString('hex')}>`,
  ];
  let text = '%PDF-1.4\n';
  let index = 'xref\n0 7\n0000000000 65535 f \n';
  objects.forEach((object, at) => {
    index += `${String(text.length).padStart(10, '0')} 00000 n \n`;
    text += `${at + 1} 0 obj\n${object}\nendobj\n`;
  });
  return `${text}${index}trailer\n<</Size 7/Root 1 0 R>>\nstartxref\n${text.length}\n%%EOF\n`;
}

function makePictures({ write, copy }) {
  const album = (folder, first, count, day, days) => {
    for (let at = 1; at <= count; at++) {
      const taken = `${day} ${String(8 + at).padStart(2, '0')}:15:00`;
      write(`${folder}/IMG_${first + at}.jpg`, photo(first + at, { taken, isTurned: at % 5 === 0 }), days);
    }
  };
  album('Pictures/2021/Lisbon', 2000, 10, '2021:06:14', 400);
  album('Pictures/2023/Garden', 4100, 6, '2023:04:22', 300);
  album('Pictures/Phone', 7000, 6, '2024:12:30', 40);
  album('Downloads', 8200, 3, '2022:08:05', 90);
  write('Pictures/2023/Garden/IMG_4101.jpg.xmp', '<x:xmpmeta xmlns:x="adobe:ns:meta/"/>\n');
  write('Pictures/Phone/IMG_7000.png', photo(7000, { taken: '2024:12:24 18:00:00' }));
  write('Pictures/Wallpapers/hills.png', landscape(1));
  write('Downloads/sunset.jpg', landscape(2));
  write('Downloads/receipt.png', photo(31));
  write('Downloads/Recovered/f0012288', photo(32, { taken: '2019:02:03 11:00:00' }));
  copy('Pictures/2021/Lisbon/IMG_2003.jpg', 'Desktop/IMG_2003 copy.jpg');
  write('Desktop/beach.jpg', photo(33, { taken: '2020:07:19 16:40:00' }));
}

function makeDocuments({ write, copy }) {
  write('Documents/Lease.pdf', pdf('Lease', 2.4 * MB), 500);
  write('Documents/Manuals/Dishwasher.pdf', pdf('Dishwasher', 5 * MB), 600);
  for (let at = 1; at <= 12; at++)
    write(`Documents/Invoices/invoice-${1000 + at}.pdf`, pdf(`Invoice ${at}`), 400 - at * 25);
  write('Documents/notes.txt', 'Renew the passport\nCancel the old hosting plan\nSort the garden photos\n', 3);
  copy('Documents/Lease.pdf', 'Downloads/Lease.pdf');
  copy('Documents/Lease.pdf', 'Downloads/Lease (1).pdf');
  copy('Documents/Manuals/Dishwasher.pdf', 'Downloads/Dishwasher.pdf');
  write('Downloads/Timetable 2019.pdf', pdf('Timetable'), 2600);
  write('Downloads/tickets.pdf', pdf('Tickets'), 450);
  // It makes no project of Downloads.
  write('Downloads/package.json', '{ "name": "example" }\n');
  for (const name of ['Account', 'Bank', 'Customer']) write(`Documents/Course/${name}.class`, javaClass(name));
  write('Downloads/Recovered/f0020480', javaClass('Ledger'));
}

function makeArchives(home) {
  run(home, PYTHON, '-m', 'zipfile', '-c', 'Downloads/lisbon-photos.zip', 'Pictures/2021/Lisbon');
  run(home, 'tar', '-czf', 'Downloads/semver.tar.gz', '-C', 'Projects/blog/node_modules', 'semver');
  run(home, 'tar', '-cf', 'Downloads/exercises.tar', '-C', 'Documents', 'Course');
  run(home, 'tar', '-cf', 'Downloads/Recovered/f0031744', '-C', 'Documents', 'Invoices');
  // A document that is a zip file inside.
  run(home, PYTHON, '-m', 'zipfile', '-c', 'Documents/Kitchen.sh3d', 'Documents/notes.txt');
}

/** Most of it is elsewhere too. One album is a twin folder, two files are only here, and one has changed since. */
function makeBackup({ write, copy }) {
  copy('Pictures/2021/Lisbon', 'Backups/Old laptop/Pictures/Lisbon');
  copy('Documents/Invoices', 'Backups/Old laptop/Documents/Invoices');
  copy('Documents/Lease.pdf', 'Backups/Old laptop/Documents/Flat.pdf');
  write('Backups/Old laptop/Documents/notes.txt', 'Renew the passport\n', 500);
  write('Backups/Old laptop/Documents/Thesis.pdf', pdf('Thesis', 1.2 * MB), 600);
  write('Backups/Old laptop/Pictures/grandmother.jpg', photo(34, { taken: '2012:10:07 14:00:00' }), 600);
}

function makeProgramFolders({ home, write, copy }, scale) {
  const library = 'Pictures/Photos Library.photoslibrary';
  copy('Desktop/beach.jpg', `${library}/originals/4/4C1D7A52.jpeg`);
  write(`${library}/database/Photos.sqlite`, 'SQLite format 3\0', 1200);
  write('Documents/Calibre Library/metadata.db', 'SQLite format 3\0');
  write('Documents/Calibre Library/metadata_db_prefs_backup.json', '{}');
  copy('Documents/Manuals/Dishwasher.pdf', 'Documents/Calibre Library/Unknown/Dishwasher (1)/Dishwasher - Unknown.pdf');
  write('Games/SteamLibrary/libraryfolder.vdf', '"libraryfolder" {}');
  write('Games/SteamLibrary/steamapps/appmanifest_10.acf', '"AppState" {}');
  copy('Downloads/lisbon-photos.zip', 'Games/SteamLibrary/steamapps/common/Hills/textures.zip');
  write('.profile', 'export PATH="$HOME/bin:$PATH"\n', 3000);
  write('.vscode/extensions/linter/package.json', '{ "name": "linter" }');
  installPackages(join(home, '.vscode/extensions/linter'));
  write('.cache/ms-playwright/chromium-1200/INSTALLATION_COMPLETE', '');

  for (const [folder, megabytes] of [
    ['.cache/pip/http-v2/a', 3],
    ['.npm/_cacache/content-v2/sha512/0f', 5],
    ['.cache/mozilla/firefox/k3x9.default/cache2/entries', 2],
  ]) {
    for (let at = 0; at < 8; at++) write(`${folder}/${at}f3c`, noise(folder + at, (megabytes * MB * scale) / 8));
  }
  write('.cache/thumbnails/large/7d0c1b.png', landscape(3));
}

function plantJunk({ home, write }, scale) {
  write('Downloads/talk.mp4.part', Buffer.concat([VIDEO_HEAD, noise('talk', 2 * MB * scale)]), 45);
  write('Documents/notes.txt~', 'Renew the passport, soon\n');
  write('Documents/~$Letter.docx', 'locked');
  for (const path of JUNK['system-clutter']) write(path, noise(path, 6148));
  write('Desktop/Untitled.txt', '');
  mkdirSync(join(home, 'Desktop/New Folder'));
  // Empty too, but no junk.
  mkdirSync(join(home, 'Music'));
  symlinkSync('../Documents/gone', join(home, 'Desktop/Shortcut'));
}

function setAge(path, days) {
  const time = new Date(Date.now() - days * DAY);
  lutimesSync(path, time, time);
}

/**
 * Fills `home` with about 60 MB. With `isLarge` it takes about 900 MB, for jobs that are about space: the caches grow,
 * and there are videos, which have a real start but do not play.
 */
export function makeRealHome(home, { isLarge = false } = {}) {
  function write(name, content, days = 30) {
    mkdirSync(dirname(join(home, name)), { recursive: true });
    writeFileSync(join(home, name), content);
    setAge(join(home, name), days);
  }
  const copy = (from, to) => cpSync(join(home, from), join(home, to), { recursive: true });
  const tools = { home, write, copy };
  const scale = isLarge ? 30 : 1;

  makeProjects(home, write);
  makePictures(tools);
  makeDocuments(tools);
  makeArchives(home);
  makeBackup(tools);
  makeProgramFolders(tools, scale);
  plantJunk(tools, scale);
  if (isLarge) {
    write('Videos/Wedding speech.mp4', Buffer.concat([VIDEO_HEAD, noise('speech', 210 * MB)]), 650);
    write('Videos/First steps.mp4', Buffer.concat([VIDEO_HEAD, noise('steps', 130 * MB)]), 300);
    copy('Videos/First steps.mp4', 'Downloads/First steps.mp4');
  }

  // Packages keep the times at which they were published, so they look old. The blog was given up long ago.
  for (const [folder, days] of [
    ['Projects/blog', 800],
    ['Projects/shop/node_modules', 900],
    ['Tools/scraper', 1000],
  ]) {
    for (const name of readdirSync(join(home, folder), { recursive: true })) setAge(join(home, folder, name), days);
  }
  return home;
}

/** A digest of everything below a folder, to show that nothing in it has changed. */
export function digestOf(folder) {
  const hash = createHash('sha256');
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true });
  for (const [path, entry] of entries.map((each) => [join(each.parentPath, each.name), each]).sort()) {
    hash.update(path).update(entry.isFile() ? readFileSync(path) : '');
  }
  return hash.digest('hex');
}
