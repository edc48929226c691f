import { createRequire } from 'node:module';
import { test as base } from './app';

// Playwright compiles TypeScript outside this folder to CommonJS.
const require = createRequire(import.meta.url);
const { fillDisk, mountImage } = require('../../src/testing/disk-image');
const { need } = require('../../src/testing/needs');
const { writeTree } = require('../../src/testing/temp-tree');

export { fillDisk, need, writeTree };

export const test = base.extend<{
  /** Mounts a real file system until the test ends: see `mountImage`. Name this fixture before `start`. */
  disk: (type: string, options?: object) => { root: string; mount(): void; unmount(): void; remount(): void };
}>({
  // A disk may be mounted in the home folder, which must then be removed after it.
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  disk: async ({ home }, use) => {
    const disks = [];
    await use((type, options) => {
      disks.unshift(mountImage(test, type, options));
      return disks[0];
    });
    for (const disk of disks) disk.remove();
  },
});
