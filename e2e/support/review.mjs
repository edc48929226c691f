// The parts of a review, by their accessible names.
import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';

export const dialog = (page) => page.getByRole('dialog');
export const title = (page) => dialog(page).getByRole('heading', { level: 2 });
export const itemTree = (page) => dialog(page).getByRole('tree', { name: 'Items' });
export const itemLine = (page, name) =>
  itemTree(page)
    .getByRole('treeitem')
    .filter({ has: page.locator('.name').getByText(name, { exact: true }) });
export const itemNames = (page) => itemTree(page).locator('.name');

export async function expectAccessible(page) {
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().include('.modal').analyze();
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
}
