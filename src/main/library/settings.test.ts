import { expect, test } from 'vitest';
import { tempTree } from '../../testing/fixtures';
import { openSettings, withFolders } from './settings';

test('folders, an unfinished sweep and the window return at the next start', async () => {
  const root = tempTree();
  const settings = await openSettings(root);
  const sweep = { version: 1, maxDepth: 0, files: { rule: 'all', of: [{ rule: 'extension', values: [] }] } };
  const changes = {
    draft: { sweep, origin: { kind: 'saved', id: 'a' } },
    window: { width: 900, height: 600, maximized: true },
  };
  await settings.update((value) => ({ ...withFolders(value, ['/caf\udce9']), ...changes }));

  const { value, notice } = await openSettings(root);
  expect(notice).toBeNull();
  expect(value).toEqual({ version: 1, folders: ['/caf\udce9'], recentFolders: ['/caf\udce9'], ...changes });
});

test('a draft that the builder could not show has the file set aside', async () => {
  const { value } = await openSettings(tempTree());
  const draft = { sweep: { version: 1, files: { rule: 'colour' } }, origin: null };
  const settings = await openSettings(tempTree({ 'settings.json': JSON.stringify({ ...value, draft }) }));
  expect(settings.notice).toContain('Could not read your settings. The file is damaged.');
  expect(settings.value.draft).toEqual({ sweep: { version: 1 }, origin: null });
});

test('the recent folders are the last ten that were added, each once', async () => {
  const { value } = await openSettings(tempTree());
  const recentAfter = (...lists) =>
    lists.reduce((settings, list) => withFolders(settings, [...list]), value).recentFolders.join('');
  expect(recentAfter('a', 'ab', 'a', '')).toBe('ba');
  expect(recentAfter('a', 'b', 'a')).toBe('ab');
  expect(recentAfter(...'abcdefghijkl')).toBe('lkjihgfedc');
});

test('chosen widths return, and a bad one costs only the widths', async () => {
  const root = tempTree();
  await (await openSettings(root)).update((value) => ({ ...value, folders: ['/a'], sizes: { details: 400 } }));
  const { value } = await openSettings(root);
  expect(value.sizes).toEqual({ details: 400 });

  const settings = await openSettings(
    tempTree({ 'settings.json': JSON.stringify({ ...value, sizes: { details: -1 } }) }),
  );
  expect(settings.notice).toBeNull();
  expect(settings.value).toEqual({ ...value, sizes: {} });
});
