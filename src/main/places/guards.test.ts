import { posix, win32 } from 'node:path';
import { expect, test } from 'vitest';
import { Guards } from './guards';

const onPosix = new Guards(
  {
    startFolders: ['/data/a/b'],
    home: '/people/ada',
    journalFolder: '/state/journal',
    homeTrash: '/state/Trash',
    profileFolder: '/people/ada/.config/File Sweeper',
  },
  posix,
);

test.each([
  ['/', 'It is the root of a disk'],
  ['/usr', 'It is a system folder'],
  ['/System', 'It is a system folder'],
  ['/var/tmp', 'It is a system folder'],
  ['/people', 'It holds your home folder'],
  ['/data', 'It holds a start folder'],
  ['/media/stick/.Trash/1000', 'It is part of a trash folder'],
  ['/media/stick/File Sweeper Trash/2026-01-02/a', 'It is part of a trash folder'],
  ['/data/a/b/File Sweeper Trash 2026-01-02 10.00.00 a.txt', 'It is part of a trash folder'],
  ['/people/ada/.config/File Sweeper', 'It is part of File Sweeper’s own data'],
  ['/people/ada/.config/File Sweeper/GPUCache/index', 'It is part of File Sweeper’s own data'],
  ['/people/ada/.config', 'It holds File Sweeper’s own data'],
  ['/people/ada/.config/File Sweeper notes', null],
  ['/people/ada/Desktop', 'It is a standard folder of your home folder'],
  ['/people/ada/Desktop/Music', null],
  ['/data/a/B', null],
  ['/data/a/b/usr', null],
  ['/people/adam', null],
  ['/state/Trashy', null],
])('%s: %s', (path, reason) => {
  expect(onPosix.refusalOf(path)).toBe(reason);
});

const onWindows = new Guards(
  {
    startFolders: ['D:\\Work\\Old', '\\\\server\\share\\a\\b'],
    home: 'C:\\Users\\Ada',
    journalFolder: 'C:\\Users\\Ada\\AppData\\Roaming\\File Sweeper\\journal',
    homeTrash: 'C:\\Users\\Ada\\.local\\share\\Trash',
  },
  win32,
);

test.each([
  ['E:\\', 'It is the root of a disk'],
  ['\\\\server\\share\\', 'It is the root of a disk'],
  ['\\\\SERVER\\share\\a', 'It holds a start folder'],
  ['c:\\PROGRAM FILES', 'It is a system folder'],
  ['c:\\users\\ada', 'It is your home folder'],
  ['C:\\Users\\Ada\\MUSIC', 'It is a standard folder of your home folder'],
  ['d:\\work\\OLD', 'It is a start folder'],
  ['C:\\Users\\Ada\\appdata', 'It holds the records that Undo needs'],
  ['D:\\$Recycle.Bin\\S-1-5\\x', 'It is part of a trash folder'],
  ['D:\\Work\\Old\\Windows', null],
])('on Windows, %s: %s', (path, reason) => {
  expect(onWindows.refusalOf(path)).toBe(reason);
});
