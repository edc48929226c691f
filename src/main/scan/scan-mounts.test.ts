import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { tempTree } from '../../testing/fixtures';
import { need } from '../../testing/needs';
import { scanning } from '../../testing/scanning';

const { scan } = await scanning();

test('stayOnDisk stays out of a bind mount, which has the device number of its surroundings', async (context) => {
  need(context, 'linux', 'root');
  const root = tempTree({ 'start/own/a': '', 'start/bound/': '', 'other/b': '' });
  const [start, bound] = [join(root, 'start'), join(root, 'start/bound')];
  execFileSync('mount', ['--bind', join(root, 'other'), bound]);
  onTestFinished(() => void execFileSync('umount', [bound]));
  expect((await scan(start)).paths).toEqual(['bound/b', 'own/a']);
  expect(await scan(start, { stayOnDisk: true })).toMatchObject({
    paths: ['own/a'],
    skipped: [{ path: bound, reason: 'It is on another disk' }],
  });
});
