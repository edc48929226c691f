import { posix, win32 } from 'node:path';
import { expect, test } from 'vitest';
import { flagOf } from './flags';

test.each([
  ['/home/ada/code/.git/objects/ab', 'version-control'],
  ['/home/ada/code/.git', 'version-control'],
  ['/home/ada/code/.github/ci.yml', null],
  ['/home/ada/code/site.git.txt', null],
  ['/Applications/Mail.app/Contents/Info.plist', 'app-bundle'],
  ['/home/ada/editor/resources/app/node_modules', 'app-bundle'],
  ['/home/ada/Downloads/Old.app', null],
  ['/usr/lib/node_modules', 'system-folder'],
  ['/opt/tool/node_modules', 'system-folder'],
  ['/var/lib/db', 'system-folder'],
  ['/var/tmp/junk', null],
  ['/optical/film.mkv', null],
  ['/home/ada/.vscode/extensions/x/node_modules', 'app-data'],
  ['/home/ada/Library/Caches/x', 'app-data'],
  ['/home/ada/Library notes/x', null],
  ['/home/ada/code/.cache/x', null],
  ['/home/adam/.config/x', null],
  ['/home/ada/a\\.git\\b', null],
])('%s is flagged as %s', (path, flag) => {
  expect(flagOf(path, '/home/ada', posix)).toBe(flag);
});

test('a home folder inside a system folder is not a system folder, and a home at the root hides none', () => {
  expect(flagOf('/usr/home/ada/film.mkv', '/usr/home/ada', posix)).toBeNull();
  expect(flagOf('/usr/bin/env', '/', posix)).toBe('system-folder');
});

test.each([
  ['D:\\code\\.git\\HEAD', 'version-control'],
  ['c:\\program files (x86)\\Tool\\x.dll', 'system-folder'],
  ['C:\\Windows\\Temp\\x', 'system-folder'],
  ['c:\\users\\ADA\\AppData\\Local\\x', 'app-data'],
  ['C:\\Users\\Ada\\Videos\\x.mp4', null],
  ['\\\\server\\share\\Windows\\x', null],
])('on Windows, %s is flagged as %s', (path, flag) => {
  expect(flagOf(path, 'C:\\Users\\Ada', win32)).toBe(flag);
});
