// The parts of History by their accessible names.
import { button } from './window.mjs';

export const pastActions = (page) => page.getByRole('list', { name: 'Past actions' }).locator('> li');

/** The last question of Erase and of Free the space. `name` is that of its button, as in "Erase 2 items". */
export async function confirmErasing(page, name) {
  await page.getByRole('checkbox', { name: /^I understand/ }).check();
  await button(page, name).click();
}
