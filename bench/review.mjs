// Measures the review in the real window: `npm run bench:review [-- --items N]`. It confirms nothing. Linux only.
/* global document, MutationObserver, HTMLInputElement */
import { mkdtemp } from 'node:fs/promises';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { launch } from '../e2e/support/launch.mjs';
import { scan, selectAll } from '../e2e/support/window.mjs';
import { installStopwatch, watchMainStalls } from './support/probes.mjs';
import { SCRATCH } from './support/process.mjs';
import { line, machine } from './support/report.mjs';
import { seededTree } from './support/tree.mjs';

const { values } = parseArgs({ options: { items: { type: 'string', default: '100000' } } });
// One entry in ten is a folder, and so no item.
const folder = seededTree(Math.round((Number(values.items) * 1.12) / 10) * 10, { hasContent: false });

/** In the page: each step acts as a user would, and gives the milliseconds until the dialog shows its effect. */
function installSteps() {
  const one = (selector) => document.querySelector(selector);
  /** Until what `read` gives has changed. */
  const time = (act, read) =>
    new Promise((resolve) => {
      const [began, before] = [performance.now(), read()];
      const observer = new MutationObserver(() => {
        if (read() === before) return;
        observer.disconnect();
        resolve(performance.now() - began);
      });
      observer.observe(document.body, { subtree: true, childList: true, characterData: true, attributes: true });
      act();
    });
  const title = () => one('.dialog > h2').textContent;
  const topLine = () => one('.list-line')?.textContent;
  const search = (text) => () => {
    const input = one('.item-list .search input');
    Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set.call(input, text);
    input.dispatchEvent(new Event('input', { bubbles: true }));
  };
  globalThis.reviewSteps = {
    'Check every item, and show the list': () => time(() => one('.split-button .button').click(), topLine),
    'Open a folder': () =>
      time(
        () => one('.list-line[aria-level="2"]').click(),
        () => one('.list-line[aria-level="2"]').ariaExpanded,
      ),
    'Take out a folder, until the totals follow': () =>
      time(() => one('.list-line[aria-level="2"] .choice').click(), title),
    'The first search': () => time(search('report'), topLine),
    'A later search': () => time(search('draft png'), topLine),
    'Take out what was found': () => time(() => one('.item-list .checkbox').click(), title),
    'Clear the search': () => time(search(''), topLine),
  };
}

const { app, page } = await launch({ home: await mkdtemp(join(SCRATCH, 'home-')), args: [folder] });
try {
  await scan(page);
  await selectAll(page).check();
  await page.getByText(/^[\d,]+ ticked/).waitFor();
  console.log(`The review of ${await page.locator('.ticked').textContent()}, on ${machine()}`);
  await page.evaluate(installStopwatch);
  await page.evaluate(installSteps);
  await app.evaluate(watchMainStalls);
  for (const name of await page.evaluate(() => Object.keys(globalThis.reviewSteps))) {
    line(name, `${Math.round(await page.evaluate((step) => globalThis.reviewSteps[step](), name))} ms`);
    // So that no step is ended by what the one before it set going.
    await page.waitForTimeout(1000);
  }
  const stalls = [await app.evaluate(watchMainStalls), await page.evaluate(() => globalThis.stopwatch.longestStall())];
  line('Longest stall, main and window', stalls.map((stall) => `${Math.round(stall)} ms`).join(' and '));
} finally {
  await app.close();
}
