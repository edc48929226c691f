import { join } from 'node:path';
import { expect, test } from 'vitest';
import { flagLabel, flagWarning } from '../../shared/places';
import { tempTree } from '../../testing/fixtures';
import { Machine } from './machine';
import { PlaceFinder } from './place-finder';
import { PlaceTable } from './place-of';

const finderOf = (home, system = process.platform) => new PlaceFinder(new PlaceTable(new Machine(home, system, {})));

const HOME = [
  ...['shop/package.json', 'shop/.git/HEAD', 'shop/src/a.js', 'shop/node_modules/ms/package.json'],
  ...['Pictures/A.photoslibrary/originals/a.jpg', 'Pictures/a.jpg', '.bashrc', '.config/Slack/a', '.cache/pip/a'],
  ...['.vscode/extensions/lint/package.json', '.vscode/extensions/lint/node_modules/a'],
];

test.each([
  ['Pictures/a.jpg', null],
  ['Pictures/', null],
  ['Pictures/A.photoslibrary/originals/a.jpg', 'Belongs to Photos'],
  ['Pictures/A.photoslibrary/', 'Belongs to Photos'],
  ['shop/', null],
  ['shop/src/a.js', 'In the project shop'],
  ['shop/.git/HEAD', 'Belongs to Git'],
  ['shop/node_modules/', null],
  ['shop/node_modules/ms/', 'Belongs to npm'],
  ['.vscode/extensions/lint/node_modules/', 'Belongs to vscode'],
  ['.config/Slack/a', 'Belongs to Slack'],
  ['.bashrc', 'Belongs to your programs'],
  ['.cache/', 'Belongs to your programs'],
  ['.cache/pip/', null],
  ['.cache/pip/a', 'Belongs to pip'],
])('the flag of ~/%s is: %s', (path, label) => {
  const home = tempTree(Object.fromEntries(HOME.map((each) => [each, ''])));
  const flag = finderOf(home).flagOf(join(home, path.replace(/\/$/, '')), path.endsWith('/'));
  expect(flag && flagLabel(flag)).toBe(label);
});

test('a flag says what would break', () => {
  const home = tempTree({ 'db/PG_VERSION': '' });
  expect(flagWarning(finderOf(home).flagOf(join(home, 'db/PG_VERSION'), false)!)).toBe(
    'It belongs to PostgreSQL. Removing a part can break the whole database.',
  );
});

test.each([
  ['/etc/nothing', '/home/ada', 'Belongs to the system'],
  ['/var/lib/nothing', '/home/ada', 'Belongs to the system'],
  ['/opt/tool/a', '/home/ada', 'Belongs to tool'],
  ['/var/tmp/junk', '/home/ada', null],
  ['/optical/film.mkv', '/home/ada', null],
  ['/home/bob/.ssh/key', '/home/ada', 'Belongs to ssh'],
  ['/usr/home/ada/film.mkv', '/usr/home/ada', null],
  ['/etc/nothing', '/', 'Belongs to the system'],
])('%s, for a user whose home is %s: %s', (path, home, label) => {
  const flag = finderOf(home, 'linux').flagOf(path, false);
  expect(flag && flagLabel(flag)).toBe(label);
});
