import { join, resolve } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { tempTree } from '../../testing/fixtures';
import { offLimitsTest } from './off-limits';

afterEach(() => void vi.unstubAllEnvs());

const isOffLimits = (path) => offLimitsTest()(path, path.split('/').at(-1)) !== null;

test('trash folders are told from their look-alikes', () => {
  const trash = [
    '/disk/.Trash-1000',
    '/disk/.Trashes',
    '/disk/$RECYCLE.BIN',
    '/old/ann/.local/share/Trash',
    '/disk/File Sweeper Trash',
  ];
  expect(
    [...trash, '/mail/Trash', '/disk/.Trash-notes', '/disk/File Sweeper Trash notes', '/src/dev', '/devel'].filter(
      isOffLimits,
    ),
  ).toEqual(trash);
});

test('the trash under XDG_DATA_HOME is known by its real path, and a relative setting is ignored', () => {
  const root = tempTree({ 'data/Trash/': '', link: { link: 'data' } });
  vi.stubEnv('XDG_DATA_HOME', join(root, 'link'));
  expect(isOffLimits(join(root, 'data/Trash'))).toBe(true);

  const previous = process.cwd();
  process.chdir(root);
  try {
    vi.stubEnv('XDG_DATA_HOME', 'data');
    expect(isOffLimits(resolve('data/Trash'))).toBe(false);
  } finally {
    process.chdir(previous);
  }
});
