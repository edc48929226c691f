import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { fillDisk } from '../../testing/disk-image';
import { diskImage } from '../../testing/fixtures';
import { spaceOf } from './disk-space';
import { mayShareBlocks } from './file-system';
import { parseMountTable } from './mount-table';
import { linuxDisks, macDisks, realDisks, windowsDrives } from './real-disks';

test.for(['ext4', 'xfs', 'btrfs', 'exfat', 'ntfs'])(
  'a disk of %s is listed with the space that df gives',
  async (type, context) => {
    const { root, remount } = diskImage(context, type);
    writeFileSync(join(root, 'file'), Buffer.alloc(1_000_000, 1));
    remount();
    const df = execFileSync('df', ['-B1', '--output=size,used,avail', root], { encoding: 'utf8' });
    const [total, used, free] = df.match(/\d{2,}/g).map(Number);
    expect((await realDisks()).filter((disk) => disk.root === root)).toMatchObject([
      { label: 'disk', total, used, free },
    ]);
    expect(mayShareBlocks(root)).toBe(type === 'xfs' || type === 'btrfs');
  },
);

test('a full disk has nothing free', (context) => {
  const { root } = diskImage(context, 'ext4');
  fillDisk(join(root, 'filler'));
  expect(spaceOf(root).free).toBe(0);
});

test('on Linux each disk counts once, and what holds no files of the user does not', () => {
  const table = parseMountTable(String.raw`
1 0 0:30 /@ / rw shared:1 - btrfs /dev/sda2 rw
2 1 0:30 /@home /home rw shared:2 - btrfs /dev/sda2 rw
3 1 8:1 / /boot/efi rw - vfat /dev/sda1 rw
4 1 7:0 / /snap/core/1 ro - squashfs /dev/loop0 ro
5 1 0:25 / /run rw - tmpfs tmpfs rw
6 5 8:17 / /run/media/ann/My\040Stick rw - exfat /dev/sdb1 rw
7 1 8:17 /photos /mnt/p rw - exfat /dev/sdb1 rw
8 1 0:50 / /mnt/share rw - cifs //server/share rw
9 1 0:51 / /tank rw - zfs tank rw
10 9 0:52 / /tank/films rw - zfs tank/films rw
`);
  expect(linuxDisks(table).map(({ point }) => point)).toEqual(['/', '/tank', '/run/media/ann/My Stick']);
});

test('on macOS the disks are those that Finder shows', () => {
  const output = `/dev/disk3s1s1 on / (apfs, sealed, local, read-only, journaled)
devfs on /dev (devfs, local, nobrowse)
/dev/disk3s5 on /System/Volumes/Data (apfs, local, journaled, nobrowse, protect)
/dev/disk4s1 on /Volumes/Photos (old) (exfat, local, nodev, nosuid, noowners)
//ann@server/share on /Volumes/share (smbfs, nodev, nosuid, mounted by ann)
`;
  expect(macDisks(output)).toEqual([
    { root: '/', label: 'System disk', type: 'apfs' },
    { root: '/Volumes/Photos (old)', label: 'Photos (old)', type: 'exfat' },
  ]);
});

test('on Windows a drive is called by its label and its letter', () => {
  expect(windowsDrives('C:\\|NTFS|\r\nE:\\|exFAT|Fotos März\r\n')).toEqual([
    { root: 'C:\\', label: 'Drive (C:)', type: 'NTFS' },
    { root: 'E:\\', label: 'Fotos März (E:)', type: 'exFAT' },
  ]);
});
