import { Mounts } from '../../disk/mounts';
import { realPathOf } from '../../disk/real-path';
import type { Entry } from '../../walker/entry';

let mounts: Mounts | undefined;

/**
 * Whether a folder is on another mount than the folder that holds it. The device number would not do on Linux: a bind
 * mount shares that of its surroundings, and each btrfs subvolume has one of its own.
 */
export function isOnAnotherDisk(folder: Entry): boolean {
  const { parent } = folder;
  const own = folder.stat();
  const above = parent?.stat();
  if (!parent || !own || !above) return false;
  if (process.platform !== 'linux') return own.dev !== above.dev;
  if (own.mountId !== undefined && above.mountId !== undefined) return own.mountId !== above.mountId;
  mounts ??= new Mounts();
  return mounts.rootOf(realPathOf(folder.path)) !== mounts.rootOf(realPathOf(parent.path));
}
