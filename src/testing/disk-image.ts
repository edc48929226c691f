import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { chmodSync, closeSync, mkdirSync, openSync, truncateSync, writeFileSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { need, skipBecause } from './needs';
import { makeTempFolder, removeTempFolder } from './temp-tree';

const MEGABYTE = 2 ** 20;

/** `megabytes` is the default size: XFS and btrfs allow none much smaller. `driver` mounts through FUSE. */
const FILE_SYSTEMS = {
  ext2: { megabytes: 16, format: ['mkfs.ext2', '-q', '-m0'] },
  ext4: { megabytes: 32, format: ['mkfs.ext4', '-q', '-m0', '-b4096'] },
  xfs: { megabytes: 300, format: ['mkfs.xfs', '-q'] },
  btrfs: { megabytes: 128, format: ['mkfs.btrfs', '-q'] },
  exfat: { megabytes: 32, format: ['mkfs.exfat'], driver: 'mount.exfat-fuse' },
  ntfs: { megabytes: 32, format: ['mkfs.ntfs', '--quiet', '--fast', '--force'], driver: 'ntfs-3g' },
};

interface ImageOptions {
  megabytes?: number;
  /** Where to mount it. The default is a new temporary folder. */
  at?: string;
  /** More arguments for mkfs. */
  format?: string[];
  /** As for `mount -o`. */
  options?: string;
}

const run = (command: string, ...args: string[]) =>
  execFileSync(command, args, { encoding: 'utf8', stdio: 'pipe' }).trim();

/** A FUSE driver goes on writing for a moment after `umount` has returned, until it lets go of the device. */
function waitUntilReleased(device: string) {
  const isHeld = () => run('sh', '-c', 'find /proc/[0-9]*/fd -lname "$1" 2>/dev/null; true', 'sh', device) !== '';
  while (isHeld());
}

/**
 * Mounts a new, empty file system from a sparse image file. The caller must `remove` it: tests use `diskImage` of
 * `fixtures.ts`, or the `disk` fixture of the window tests, which do. No blocks are reserved for root.
 */
export function mountImage(test, type: keyof typeof FILE_SYSTEMS, given: ImageOptions = {}) {
  const { megabytes, format, driver = '' } = { ...FILE_SYSTEMS[type], ...given, format: FILE_SYSTEMS[type].format };
  need(test, 'linux', 'root', format[0], ...(driver ? [driver] : []));
  const folder = makeTempFolder();
  const image = join(folder, 'image');
  const root = given.at ?? join(folder, 'disk');
  let device = '';
  let isMounted = false;

  function mount() {
    run(driver || 'mount', ...(given.options ? ['-o', given.options] : []), device, root);
    isMounted = true;
  }
  function unmount() {
    run('umount', root);
    isMounted = false;
    if (driver) waitUntilReleased(device);
  }
  function remove() {
    if (isMounted) run('umount', '--lazy', root);
    if (device) run('losetup', '--detach', device);
    removeTempFolder(folder);
  }

  try {
    mkdirSync(root, { recursive: true });
    writeFileSync(image, '');
    truncateSync(image, megabytes * MEGABYTE);
    run(format[0], ...format.slice(1), ...(given.format ?? []), image);
    device = run('losetup', '--find', '--show', image);
    mount();
    chmodSync(root, 0o777);
  } catch (error) {
    remove();
    skipBecause(test, `An image of ${type} cannot be mounted here: ${error.stderr || error.message}`);
  }
  const remount = () => (unmount(), mount());
  return { root, mount, unmount, remount, remove };
}

/** Grows a file until its disk has not one byte free. */
export function fillDisk(path: string) {
  const descriptor = openSync(path, 'a');
  // Bytes that no file system can compress or leave as a hole.
  const filler = randomBytes(MEGABYTE);
  // A disk finds a little more room once it has written out what it held back.
  for (let round = 0; round < 3; round++) {
    for (const length of [MEGABYTE, 4096, 1]) {
      try {
        for (;;) writeSync(descriptor, filler, 0, length);
      } catch (error) {
        if (error.code !== 'ENOSPC') throw error;
      }
    }
    run('sync', '--file-system', path);
  }
  closeSync(descriptor);
}
