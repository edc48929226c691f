import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { bundle } from '../../testing/bundle';
import { tempTree } from '../../testing/fixtures';
import { threadCount } from './thread-count';
import { WorkerPool } from './worker-pool';

const endGuard = await bundle(join(import.meta.dirname, '../disk/end-guard.ts'));

test('a thread is not ended in the middle of guarded work, but right after it', async () => {
  const root = tempTree();
  const [begun, release, done] = ['begun', 'release', 'done'].map((name) => join(root, name));
  const script = `
    const fs = require('node:fs');
    require(${JSON.stringify(endGuard)}).withoutEnding(() => {
      fs.writeFileSync(${JSON.stringify(begun)}, '');
      while (!fs.existsSync(${JSON.stringify(release)}));
      fs.writeFileSync(${JSON.stringify(done)}, '');
    });
    for (;;);`;
  writeFileSync(join(root, 'worker.cjs'), script);
  const pool = new WorkerPool(join(root, 'worker.cjs'), 1);
  pool.warm();
  await expect.poll(() => existsSync(begun), { timeout: 30_000 }).toBe(true);
  expect(await pool.close()).toBe(false);
  writeFileSync(release, '');
  await expect.poll(() => pool.close(), { timeout: 30_000 }).toBe(true);
  expect(existsSync(done)).toBe(true);
});

test('there is a thread for each core, from two to eight, as far as the descriptors go', () => {
  const counts = [threadCount(1, 1024), threadCount(6, 1024), threadCount(64, Infinity), threadCount(64, 64)];
  expect(counts).toEqual([2, 6, 8, 4]);
});
