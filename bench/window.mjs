// Measures the real window with a million results: `npm run bench:window [-- --results N --runs N]`. Linux only.
import { readFileSync } from 'node:fs';
import { mkdtemp } from 'node:fs/promises';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { launch } from '../e2e/support/launch.mjs';
import { button, grid, tab } from '../e2e/support/window.mjs';
import { installStopwatch, watchMainStalls } from './support/probes.mjs';
import { listCommand, SCRATCH, sweepFile, timed } from './support/process.mjs';
import { line, machine, median, verdict } from './support/report.mjs';
import { seededTree } from './support/tree.mjs';

const { values } = parseArgs({
  options: { results: { type: 'string', default: '1000000' }, runs: { type: 'string', default: '3' } },
});
// One entry in ten is a folder, and so no result.
const folder = seededTree(Math.round((Number(values.results) * 1.12) / 10) * 10, { hasContent: false });

const byName = (text) => ({ rule: 'name', match: 'contains', values: [text] });
const EVERY_NAME = { files: byName('_') };
const FEW_NAMES = { files: byName('.png') };
/** Makes `list` ask for each result's size and time, as the window must. */
const WITH_STAT = { files: { rule: 'all', of: [byName('_'), { rule: 'size', atLeast: 0 }] } };

/** The proportional set size of all the app's processes, in MB. */
async function memoryOf(app) {
  const pids = await app.evaluate((electron) => electron.app.getAppMetrics().map(({ pid }) => pid));
  const kibibytes = pids.map((pid) => Number(/^Pss:\s*(\d+)/m.exec(readFileSync(`/proc/${pid}/smaps_rollup`))[1]));
  return (kibibytes.reduce((sum, size) => sum + size) * 1024) / 1e6;
}

async function open(sweep) {
  const home = await mkdtemp(join(SCRATCH, 'home-'));
  const { app, page } = await launch({ home, args: [folder, '--sweep', sweepFile(sweep)] });
  const startedAt = await app.evaluate(() => process.getCreationTime());
  await page.waitForTimeout(1500);
  const paintedAt = await page.evaluate(
    () => performance.timeOrigin + performance.getEntriesByName('first-contentful-paint')[0].startTime,
  );
  await page.evaluate(installStopwatch);
  const time = (step) => page.evaluate((name) => globalThis.stopwatch[name](), step);
  return { app, page, time, launchMs: paintedAt - startedAt };
}

async function oneRun() {
  const { app, page, time, launchMs } = await open(EVERY_NAME);
  const figures = { launch: launchMs };
  const idle = await memoryOf(app);
  const stalls = {};
  const memory = {};
  async function step(name, work = () => time(name)) {
    await app.evaluate(watchMainStalls);
    await time('longestStall');
    const result = await work();
    // Work that a step leaves behind, such as the last sort after a scan, counts as its own.
    await page.waitForTimeout(1000);
    stalls[name] = [await app.evaluate(watchMainStalls), await time('longestStall')];
    memory[name] = (await memoryOf(app)) - idle;
    Object.assign(figures, typeof result === 'number' ? { [name]: result } : result);
  }

  for (const name of ['scan', 'sortByName', 'sortBySize', 'filter', 'selectAll', 'scroll']) await step(name);
  figures.results = Number(await grid(page).getAttribute('aria-rowcount')) - 1;
  await step('overview', async () => {
    await tab(page, 'Overview').click();
    await page.locator('.block').first().waitFor();
  });
  await step('rescanInOverview', async () => void (await time('rescan')));
  await tab(page, 'Results').click();
  await button(page, 'Scan').waitFor();
  await step('cancel');
  await app.close();

  const few = await open(FEW_NAMES);
  figures.fewScan = (await few.time('scan')).scan;
  await few.app.close();
  for (const [name, sweep] of Object.entries({ list: EVERY_NAME, fewList: FEW_NAMES, statList: WITH_STAT })) {
    figures[name] = timed(listCommand(folder, sweep)).seconds * 1000;
  }
  return { ...figures, stalls, memory, mostMemory: Math.max(...Object.values(memory)) };
}

timed(listCommand(folder, WITH_STAT));
const runs = [];
while (runs.length < Number(values.runs)) runs.push(await oneRun());
const of = (name) => median(runs.map((run) => run[name]));
const seconds = (name) => `${(of(name) / 1000).toFixed(2)} s`;

console.log(`${of('results').toLocaleString('en')} results\n${machine()}, warm cache, median of ${runs.length}\n`);
for (const [label, scan, list] of [
  ['by name, 4% match', 'fewScan', 'fewList'],
  ['by name, all match', 'scan', 'list'],
  ['the same, where list asks for sizes too', 'scan', 'statList'],
]) {
  line(label, `${seconds(scan)} in the window, ${seconds(list)} for list`);
  verdict('  window over list', of(scan) / of(list), '×', { atMost: 1.2 });
}
for (const [label, name, atMost] of [
  ['Scan to first row', 'firstRow', 100],
  ['Cancel to Cancelled', 'cancel', 100],
  ['sort by size', 'sortBySize', 500],
  ['sort by name', 'sortByName', 2000],
  ['quick filter', 'filter', 300],
  ['Select all', 'selectAll', 100],
  ['launch to a usable window', 'launch', 1500],
]) {
  verdict(label, of(name), 'ms', { atMost });
}
verdict('most memory above the idle window', of('mostMemory'), 'MB', { atMost: 250 });
console.log('\nfor each step: memory after it, and the longest stall of main and of the renderer');
for (const name of Object.keys(runs[0].stalls)) {
  const [main, renderer] = [0, 1].map((side) => median(runs.map(({ stalls }) => stalls[name][side])));
  const megabytes = median(runs.map(({ memory }) => memory[name])).toFixed(0);
  verdict(`${name}: ${megabytes} MB, ${main.toFixed(0)} and ${renderer.toFixed(0)}`, Math.max(main, renderer), 'ms', {
    atMost: 100,
  });
}
