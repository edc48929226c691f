import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tempTree } from '../../testing/fixtures';
import { Machine } from './machine';
import { standingsOf } from './standing';

test.each([
  ['/home/ada/Downloads/x/a.pdf', 'downloads'],
  ['/home/ada/Desktop/a.pdf', 'desktop'],
  ['/tmp/a.pdf', 'temporary'],
  ['/home/ada/Backups/Downloads/a.pdf', 'backup'],
  ['/media/disk/Phone backup 2021/a.pdf', 'backup'],
  ['/home/ada/Old laptop/Documents/a.pdf', 'backup'],
  ['/home/ada/Pictures/Old town/a.pdf', 'filed'],
  ['/home/ada/Bakery/Templates/backup.pdf', 'filed'],
])('%s is %s', (path, standing) => {
  const machine = new Machine('/home/ada', 'linux', {});
  expect(standingsOf([path, '/home/ada/Documents/a.pdf'], machine)).toEqual([standing, 'filed']);
});

test('what all copies share tells none apart, and a home folder is never temporary', () => {
  const machine = new Machine('/tmp/ada', 'linux', {});
  expect(standingsOf(['/backup/Letters/a', '/backup/Downloads/a'], machine)).toEqual(['filed', 'downloads']);
  expect(standingsOf(['/tmp/ada/Letters/a', '/media/Downloads/a'], machine)).toEqual(['filed', 'downloads']);
});

test('Downloads is known under its name in another language', () => {
  const home = tempTree({ '.config/user-dirs.dirs': 'XDG_DOWNLOAD_DIR="$HOME/Загрузки"\n' });
  const paths = ['Загрузки/a', 'Документы/a'].map((path) => join(home, path));
  expect(standingsOf(paths, new Machine(home, process.platform, {}))).toEqual(['downloads', 'filed']);
});
