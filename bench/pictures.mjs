// Measures thumbnails and the large preview on 10,000 photos: `npm run bench:pictures [-- --seconds N]`. Linux only.
// Paging through all of them takes a quarter of an hour, unless `--seconds` ends it sooner.
import { existsSync, linkSync, mkdirSync, mkdtempSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { resize } from '../e2e/support/launch.mjs';
import { photo } from '../e2e/support/photo.mjs';
import { launchAlone } from './support/launch-alone.mjs';
import { memoryOf } from './support/memory.mjs';
import { installPictureSteps, makeGrainy } from './support/picture-probes.mjs';
import { installStopwatch, watchMainStalls } from './support/probes.mjs';
import { SCRATCH } from './support/process.mjs';
import { line, machine, median, verdict } from './support/report.mjs';

const { values } = parseArgs({ options: { seconds: { type: 'string', default: '86400' } } });
const PHOTOS = 10_000;
/** The photos are hard links to these few, or they would take 35 GB. The app reads and decodes each name by itself. */
const ORIGINALS = 4;
const FOLDER = join(tmpdir(), 'file-sweeper-bench-photos');
const nameOf = (number) => `IMG_${String(number).padStart(5, '0')}.jpg`;
const open = (args) => launchAlone({ home: mkdtempSync(join(SCRATCH, 'home-')), args });

/** 12 megapixels each, with the grain that gives a camera's photo its size. Every other one lies on its side. */
async function makePhotos() {
  const folder = mkdtempSync(`${FOLDER}-`);
  const { app } = await open([]);
  for (let number = 0; number < ORIGINALS; number++) {
    const smooth = photo(number, { width: 4032, height: 3024, taken: '2021:06:14 09:30:00', isTurned: number % 2 > 0 });
    const grainy = Buffer.from(await app.evaluate(makeGrainy, smooth.toString('base64')), 'base64');
    const exifEnd = 4 + smooth.readUInt16BE(4);
    writeFileSync(join(folder, nameOf(number)), Buffer.concat([smooth.subarray(0, exifEnd), grainy.subarray(2)]));
  }
  await app.close();
  for (let number = ORIGINALS; number < PHOTOS; number++) {
    const album = join(folder, `Album ${Math.floor(number / 500)}`);
    mkdirSync(album, { recursive: true });
    linkSync(join(folder, nameOf(number % ORIGINALS)), join(album, nameOf(number)));
  }
  renameSync(folder, FOLDER);
}

if (!existsSync(FOLDER)) await makePhotos();
const { app, page } = await open([FOLDER]);
await resize(app, 1280, 800);
await page.evaluate(installStopwatch);
await page.evaluate(installPictureSteps);
await setTimeout(1500);
await page.evaluate(() => globalThis.pictureSteps.hideRules());
await page.evaluate(() => globalThis.stopwatch.scan());
await setTimeout(1000);
const before = await memoryOf(app);

/** Runs a step of the page, and watches both threads and the memory meanwhile. */
async function step(name, argument) {
  const longestStalls = async () => [
    await app.evaluate(watchMainStalls),
    await page.evaluate(() => globalThis.stopwatch.longestStall()),
  ];
  await longestStalls();
  let isRunning = true;
  const running = page
    .evaluate(([key, value]) => globalThis.pictureSteps[key](value), [name, argument])
    .finally(() => (isRunning = false));
  const memory = [];
  do {
    memory.push((await memoryOf(app)) - before);
    await Promise.race([running, setTimeout(1000)]);
  } while (isRunning);
  return { result: await running, stalls: await longestStalls(), memory };
}

const steps = {
  'first screen': await step('showThumbnails'),
  'scrolling through all': await step('scrollThrough', 15_000),
  'paging, each picture drawn': await step('pageThrough', values.seconds * 1000),
  'large preview': await step('stepThrough', 10),
};
await app.close();

const [first, , paging, preview] = Object.values(steps);
const megabytes = statSync(join(FOLDER, nameOf(0))).size / 1e6;
console.log(`${PHOTOS.toLocaleString('en')} photos of 12 megapixels, ${megabytes.toFixed(1)} MB each\n${machine()}\n`);
line('first screen of thumbnails', `${first.result.count} in ${(first.result.milliseconds / 1000).toFixed(2)} s`);
line(
  'thumbnails while paging',
  `${paging.result.count}, or ${((paging.result.count * 1000) / paging.result.milliseconds).toFixed(0)} a second`,
);
line('a step of the large preview', `${median(preview.result).toFixed(0)} ms`);
const fifth = Math.ceil(paging.memory.length / 5);
const fifths = [0, 1, 2, 3, 4].map((part) => median(paging.memory.slice(part * fifth, (part + 1) * fifth)));
line('memory in each fifth of the paging', `${fifths.map(Math.round).join(', ')} MB`);
const most = Math.max(...Object.values(steps).flatMap(({ memory }) => memory));
verdict('most memory above the list', most, 'MB', { atMost: 400 });
console.log('\nthe longest stall of main and of the renderer');
for (const [name, { stalls }] of Object.entries(steps)) {
  verdict(`${name}: ${stalls.map(Math.round).join(' and ')}`, Math.max(...stalls), 'ms', { atMost: 100 });
}
