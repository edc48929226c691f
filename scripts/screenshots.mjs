// Remakes docs/screenshots from the real app, on a messy home folder made for the purpose.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { drop, launch, resize, ROOT, setTheme } from '../e2e/support/launch.mjs';
import { makeMessyHome } from '../e2e/support/messy-home.mjs';
import * as ui from '../e2e/support/window.mjs';

const { button, field } = ui;

async function buildBigOldVideos(page) {
  const add = (kind) => ui.addRule(ui.fileRules(page), kind);
  await button(await add('Content type'), 'Choose types').click();
  await page.getByRole('option', { name: 'Any video' }).click();
  await page.keyboard.press('Escape');
  await field(await add('Size'), 'At least').fill('100 MB');
  await field(await add('Modified'), 'Older than').fill('1 year');
  await button(page, 'Save').click();
  await field(page.getByRole('dialog'), 'Name').fill('Big old videos');
  await page.keyboard.press('Enter');
}

async function tour({ app, page }, home) {
  async function shoot(name, theme = 'light') {
    await setTheme(app, theme);
    await page.mouse.move(600, 2);
    // Long enough for types, previews and transitions to settle.
    await page.waitForTimeout(700);
    await page.screenshot({ path: join(ROOT, 'docs/screenshots', `${name}.png`), scale: 'device' });
  }

  await resize(app, 1280, 860);
  await shoot('first-screen');
  await drop(page, home);
  await ui.scan(page);
  await button(page, 'Rules').click();
  await ui.tab(page, 'Overview').click();
  await shoot('overview', 'dark');

  await ui.tab(page, 'Results').click();
  await button(page, 'Rules').click();
  await buildBigOldVideos(page);
  await ui.scan(page);
  for (const name of ['glacier drone.mp4', 'conference talk.dat']) await ui.tickBox(page, name).click();
  await ui.nameCell(page, 'conference talk.dat').click();
  await shoot('results');
  await shoot('results-dark', 'dark');

  await ui.runRecipe(page, 'Duplicates');
  await ui.pickFromMenu(page, 'Keep one of each', 'Keep the oldest');
  await shoot('duplicates');

  await ui.runRecipe(page, 'Build artefacts');
  await ui.selectAll(page).check();
  await button(page, 'Move to Trash…').click();
  await shoot('review');
}

const root = mkdtempSync(join(tmpdir(), 'demo-'));
try {
  const home = makeMessyHome(join(root, 'home'));
  const launched = await launch({ home, dataFolder: join(root, 'data'), args: ['--force-device-scale-factor=2'] });
  await tour(launched, home).finally(() => launched.app.close());
} finally {
  rmSync(root, { recursive: true, force: true });
}
