import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  addRule,
  button,
  clickMenu,
  drop,
  expect,
  expectNames,
  field,
  fileRules,
  filesIn,
  notices,
  numbered,
  receipt,
  runRecipe,
  scan,
  status,
  test,
  tickBox,
  trashTicked,
  undo,
} from './support/app';
import { logOf } from './support/log';

const TREE = { 'alpha.txt': '1', 'alpine.txt': '22', 'beta.txt': '333', 'deep/Thumbs.db': '4444' };
const ALL = ['alpha.txt', 'alpine.txt', 'beta.txt', 'Thumbs.db'];

test('results follow the rules from memory, and Scan reads the disk afresh', async ({ start, files, home }) => {
  const folder = files(TREE);
  const { page } = await start([folder], { env: { FILE_SWEEPER_READER: 'portable' } });
  expect(logOf(home)).toContain('Reader: portable (node:fs). FILE_SWEEPER_READER asks for it');
  await scan(page);
  await expect(status(page)).toContainText(/Disk read at \d/);
  writeFileSync(join(folder, 'alps.txt'), '');
  rmSync(join(folder, 'deep'), { recursive: true });

  const name = field(await addRule(fileRules(page), 'Name'), 'Name');
  await name.pressSequentially('alp');
  await expectNames(page, ['alpha.txt', 'alpine.txt']);
  await expect(name).toBeFocused();
  await runRecipe(page, 'System clutter');
  await expectNames(page, ['Thumbs.db']);
  await scan(page);
  await expectNames(page, []);
});

test('ticks stay on the rows that are still listed, and only what the screen describes is swept', async ({
  start,
  files,
}) => {
  const folder = files({ ...TREE, '../other/more.txt': '' });
  const { app, page } = await start([folder]);
  const trash = button(page, 'Move to Trash…');
  await scan(page);
  for (const name of ['alpha.txt', 'beta.txt']) await tickBox(page, name).click();
  await expect(trash).toBeEnabled();

  const name = field(await addRule(fileRules(page), 'Name'), 'Name');
  await expect(status(page)).toContainText('Waiting Finish the rules.');
  await expect(trash).toBeDisabled();
  await clickMenu(app, 'trash');
  await expect(notices(page)).toContainText('Finish or remove the marked values');
  await expect(page.getByRole('dialog')).toHaveCount(0);

  await name.fill('alp');
  await expectNames(page, ['alpha.txt', 'alpine.txt']);
  await expect(tickBox(page, 'alpha.txt')).toBeChecked();
  await trashTicked(page);
  expect(filesIn(folder)).toEqual(['alpine.txt', 'beta.txt', 'deep/Thumbs.db']);

  // The snapshot knows of the action, the receipt outlasts the typing, and Undo finds its way into newer results.
  await name.fill('.txt');
  await expectNames(page, ['alpine.txt', 'beta.txt']);
  await expect(receipt(page)).toBeVisible();
  await undo(page);
  await expectNames(page, ['alpha.txt', 'alpine.txt', 'beta.txt']);
  await expect(receipt(page)).toContainText('Restored');

  await tickBox(page, 'beta.txt').click();
  await expect(trash).toBeEnabled();
  await clickMenu(app, 'new-sweep');
  await expectNames(page, ALL);
  await expect(page.getByText('Nothing ticked')).toBeVisible();

  await tickBox(page, 'beta.txt').click();
  await expect(trash).toBeEnabled();
  await drop(page, join(folder, '../other'));
  await expect(status(page)).toContainText('Waiting Press Scan. A folder has not been read yet.');
  await expect(trash).toBeDisabled();
});

test('a rule that would read much content waits for Enter, and says so', async ({ start, files }) => {
  const folder = files({ ...numbered(4500), 'class.txt': Buffer.from('cafebabe00000034', 'hex'), 'gif.txt': 'GIF89a' });
  const { page } = await start([folder]);
  await scan(page);
  const bytes = field(await addRule(fileRules(page), 'Magic number'), 'Bytes');
  await bytes.fill('CA FE');
  await expect(status(page)).toContainText('Waiting Press Enter or Scan. These rules have to read the content');
  await bytes.press('Enter');
  await expectNames(page, ['class.txt']);

  // The first bytes of every file are known now.
  await bytes.fill('47 49 46');
  await expectNames(page, ['gif.txt']);
});
