import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { contents } from '../../src/main/actions/testing/snapshot';
import { moveTo, TRASH } from '../../src/main/actions/testing/workbench';
import { folderOn, windowsUser } from './support/windows';

const TREE = { 'a/': '', 'a/file': 'x', 'box/': '', 'box/inner': 'y' };
/** For each action. A process takes a second to start here, so the unit tests have the kill at every point. */
const KILL_POINTS = Number(process.env.KILL_POINTS ?? 5);

/** Runs an action that is killed before its nth change to a disk, or with 0 is not. */
async function doomed(kind, killAt) {
  const user = windowsUser();
  const [folder, destination] = [folderOn('C', TREE), folderOn('D')];
  const journalFolder = user.at('AppData/Roaming/File Sweeper/journal');
  const places = { home: user.home.windows, dataHome: user.at('.local/share'), journalFolder };
  const request = kind === 'trash' ? TRASH : moveTo(destination.windows);
  const job = { request, start: folder.windows, paths: ['a\\file', 'box'] };
  const { stdout, stderr } = await user.run('doomed-child.cjs', JSON.stringify({ places, job, killAt }));
  expect(stderr).toBe('');
  return { user, folder, destination, changes: stdout ? Number(stdout) : null };
}

describe.for(['trash', 'move'])('a %s that is killed', async (kind) => {
  const { changes } = await doomed(kind, 0);
  const points = Array.from(
    { length: KILL_POINTS },
    (_, index) => changes - Math.floor((index * changes) / 2 / KILL_POINTS),
  );

  test.concurrent.for([...new Set(points)])(`at change %i of ${changes} is recovered and undone`, async (killAt) => {
    const { user, folder, destination, changes } = await doomed(kind, killAt);
    expect(changes).toBeNull();
    const { entries, unreadable } = await user.job('history');
    expect(unreadable).toEqual([]);
    for (const { actionId } of entries) {
      expect((await user.job('undo', actionId)).receipt).toMatchObject({ skipped: [], failed: [] });
    }
    expect([contents(folder.linux), contents(destination.linux)]).toEqual([TREE, {}]);
    expect(existsSync(join(user.home.linux, 'File Sweeper Trash'))).toBe(false);
  });
});
