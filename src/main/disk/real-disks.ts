import { execFile } from 'node:child_process';
import { readdir, readFile, realpath, statfs } from 'node:fs/promises';
import { posix } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { promisify } from 'node:util';
import { spaceFrom, type DiskSpace } from './disk-space';
import { readMountTable, type Mount } from './mount-table';
import { decodePath, fsPath } from './raw-path';

interface NamedDisk {
  root: string;
  /** What a person calls it. */
  label: string;
  /** Its file system, such as `ext4`. Empty when that cannot be told. */
  type: string;
}

export type RealDisk = NamedDisk & DiskSpace;

/** A disk that takes longer to answer is left out, so that it does not hold up the others. */
const PATIENCE_MS = 3000;
const SYSTEM_DISK = 'System disk';
const NOT_FOR_FILES = /^\/(boot|efi|snap|proc|sys|dev|var\/(lib|snap)|run(?!\/media\/))(\/|$)/;
const READ_ONLY_TYPES = new Set(['squashfs', 'erofs', 'iso9660', 'udf']);

/** The local disks that hold files, each once, the system's first. Shares and virtual file systems are left out. */
export async function realDisks(): Promise<RealDisk[]> {
  const measured = (await namedDisks()).map(async (disk) => {
    const space = statfs(fsPath(disk.root)).then(spaceFrom, () => null);
    const answer = await Promise.race([space, delay(PATIENCE_MS, null, { ref: false })]);
    return answer?.total ? { ...disk, ...answer } : [];
  });
  return (await Promise.all(measured)).flat();
}

/** Empty when the program fails. */
function outputOf(program: string, args: string[]): Promise<string> {
  const running = promisify(execFile)(program, args, { timeout: PATIENCE_MS, windowsHide: true });
  return running.then(
    ({ stdout }) => stdout,
    () => '',
  );
}

async function namedDisks(): Promise<NamedDisk[]> {
  if (process.platform === 'win32') return windowsDrives(await askWindows());
  if (process.platform === 'darwin') return macDisks(await outputOf('/sbin/mount', []));
  const labels = await linuxLabels();
  return Promise.all(
    linuxDisks(readMountTable()).map(async (mount) => ({
      root: mount.point,
      label: mount.point === '/' ? SYSTEM_DISK : (labels.get(mount.source) ?? posix.basename(mount.point)),
      type: mount.type === 'fuseblk' ? await typeBehindFuse(mount) : mount.type,
    })),
  );
}

/** Bind mounts and subvolumes show one disk several times. Its shortest path stands for it. */
export function linuxDisks(table: Mount[]): Mount[] {
  const visible = [...new Map(table.map((mount) => [mount.point, mount])).values()];
  const disks = new Map<string, Mount>();
  for (const mount of visible.sort((a, b) => a.point.length - b.point.length)) {
    const { point, part, type, source } = mount;
    const isStored = type === 'zfs' || (source.startsWith('/dev/') && (part === '/' || type === 'btrfs'));
    if (point !== '/' && (!isStored || READ_ONLY_TYPES.has(type) || NOT_FOR_FILES.test(point))) continue;
    // The datasets of a ZFS pool share its space.
    const key = type === 'zfs' ? source.replace(/\/.*/, '') : source;
    if (!disks.has(key)) disks.set(key, mount);
  }
  return [...disks.values()];
}

/** By device. udev writes a space, and other bytes that it does not like in a name, as `\x20`. */
async function linuxLabels(): Promise<Map<string, string>> {
  const folder = '/dev/disk/by-label';
  const labels = new Map<string, string>();
  for (const name of await readdir(folder).catch(() => [])) {
    const label = name.replace(/\\x(\w\w)/g, (_, hex: string) => decodePath(Buffer.from(hex, 'hex')));
    labels.set(await realpath(`${folder}/${name}`).catch(() => name), label);
  }
  return labels;
}

async function typeBehindFuse({ device }: Mount): Promise<string> {
  const facts = await readFile(`/run/udev/data/b${device}`, 'utf8').catch(() => '');
  return /^E:ID_FS_TYPE=(.*)/m.exec(facts)?.[1] ?? '';
}

/** From the output of `mount`. Finder shows none of the volumes that are marked `nobrowse`. */
export function macDisks(mountOutput: string): NamedDisk[] {
  return [...mountOutput.matchAll(/^\/dev\/\S+ on (\/.*) \((\w+)(.*)\)$/gm)].flatMap(
    ([, root = '', type = '', flags]) =>
      flags?.includes('nobrowse') ? [] : { root, label: posix.basename(root) || SYSTEM_DISK, type },
  );
}

/** Node cannot ask for a drive's label or kind. A line for each local drive: root, file system and label. */
function askWindows(): Promise<string> {
  const script = `[Console]::OutputEncoding = [Text.UTF8Encoding]::new($false);
    [IO.DriveInfo]::GetDrives() | Where-Object { $_.DriveType -in 'Fixed', 'Removable', 'Ram' -and $_.IsReady } |
    ForEach-Object { $_.Name, $_.DriveFormat, $_.VolumeLabel -join '|' }`;
  // By its full path, because Windows would also look for it in the current folder.
  const program = `${process.env.SystemRoot}\\System32\\WindowsPowerShell\\v1.0\\powershell.exe`;
  return outputOf(program, ['-NoProfile', '-NonInteractive', '-Command', script.replace(/\s+/g, ' ')]);
}

/** Where PowerShell is forbidden or slow, every letter is tried. */
export function windowsDrives(answer: string): NamedDisk[] {
  const lines = answer.match(/^[A-Z]:\\\|.*/gm) ?? [...'CDEFGHIJKLMNOPQRSTUVWXYZ'].map((letter) => `${letter}:\\`);
  return lines.map((line) => {
    const [root = '', type = '', ...label] = line.split('|');
    return { root, type, label: `${label.join('|') || 'Drive'} (${root.slice(0, 2)})` };
  });
}
