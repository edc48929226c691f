import { statfs } from 'node:fs/promises';
import type { DiskUse, Volume } from '../../shared/check-up';
import { spaceFrom } from '../disk/disk-space';
import { fsPath } from '../disk/raw-path';
import { realDisks } from '../disk/real-disks';

/** Null for a disk that does not tell, as some shares do not. */
export async function diskUseAt(path: string): Promise<DiskUse | null> {
  const space = await statfs(fsPath(path)).then(spaceFrom, () => null);
  return space?.total ? space : null;
}

/** The home folder, and then each real disk. */
export async function volumesOf(home: string): Promise<Volume[]> {
  const [homeDisk, disks] = await Promise.all([diskUseAt(home), realDisks()]);
  return [
    { kind: 'home', path: home, label: 'Home folder', disk: homeDisk },
    ...disks.map(({ root, label, total, used, free }): Volume => ({
      kind: 'disk',
      path: root,
      label,
      disk: { total, used, free },
    })),
  ];
}
