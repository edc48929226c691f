import { accessSync, constants, statSync } from 'node:fs';
import { dirname, isAbsolute } from 'node:path';
import type { RequestOf } from '../../../shared/actions';
import { reasonOf } from '../../disk/fs-error';
import { isInside } from '../../disk/path-relations';
import { fsPath } from '../../disk/raw-path';
import { realPathOf } from '../../disk/real-path';
import { statAt } from '../../disk/stat-at';
import { Skip } from '../control';
import type { ActionItem, PlannedItem } from '../plan/action-item';
import type { Steps } from '../run/steps';
import { requireCopyable } from '../transfer/copy-tree';
import { makeFolders, missingFolders } from '../transfer/disk';
import { FreeNames, subfoldersOf, targetOf, type Layout } from '../transfer/names';
import type { StepContext, Transfer } from '../transfer/transfer';
import { requireComplete, type TreeListing } from '../transfer/tree-listing';
import { departure } from './departure';
import type { Setting } from './policy';

/** The folder that Move or Copy fills, and where in it each item goes. */
export class Destination {
  readonly path: string;
  /** At the time of the review. */
  private readonly device: number;
  private readonly layout: Layout;

  /** Throws for a folder that cannot be used. */
  constructor(
    private readonly request: RequestOf<'move' | 'copy'>,
    private readonly setting: Setting,
  ) {
    try {
      if (!isAbsolute(request.destination)) throw new Error('It is not a full path');
      this.path = realPathOf(request.destination);
      const stat = statSync(fsPath(this.path));
      if (!stat.isDirectory()) throw new Error('It is not a folder');
      const reservation = setting.guards.reservation(this.path);
      if (reservation) throw new Error(reservation);
      accessSync(fsPath(this.path), constants.W_OK | constants.X_OK);
      this.device = stat.dev;
    } catch (cause) {
      throw new Error(`The destination cannot be used: ${reasonOf(cause)}`, { cause });
    }
    this.layout = { destination: this.path, structure: request.layout, subfolders: subfoldersOf(setting.startFolders) };
  }

  admit(item: ActionItem, listing: TreeListing): string[] {
    const { ticked, guards, mounts } = this.setting;
    const isMove = this.request.kind === 'move';
    const target = targetOf(item, this.layout);
    if (isInside(target, item.path)) throw new Skip('The destination is inside it');
    if (target === item.path && isMove) throw new Skip('It is already at the destination');
    for (let folder = dirname(target); isInside(folder, this.path); folder = dirname(folder)) {
      if (ticked.has(folder)) throw new Skip('It would end up inside another ticked item');
    }
    if (!isInside(target, this.path) || guards.reservation(target)) {
      throw new Skip('It would end up in a place that is not allowed');
    }
    if (!isMove || mounts.rootOf(dirname(item.path)) !== mounts.rootOf(this.path))
      requireCopyable(requireComplete(listing));
    return [];
  }

  steps(
    items: PlannedItem[],
    carry: (item: ActionItem, step: Transfer, context: StepContext) => void,
  ): Steps<PlannedItem, Transfer> {
    const { onClash } = this.request;
    // An item that took the name of a folder which others need would have them put inside it.
    const needed = new Set<string>();
    for (const { item } of items) {
      for (let folder = dirname(targetOf(item, this.layout)); !needed.has(folder); folder = dirname(folder))
        needed.add(folder);
    }
    const names = new FreeNames((path) => needed.has(path) || statAt(path) !== null);
    return {
      describe: (planned, context) => {
        const step = departure(planned, context);
        const wanted = targetOf(planned.item, this.layout);
        if (onClash === 'skip' && statAt(wanted)) throw new Skip('Its name is already taken at the destination');
        const to = onClash === 'skip' ? wanted : names.near(wanted);
        const disks = [...new Set([...step.disks, context.mounts.rootOf(dirname(to))])];
        return { ...step, to, disks, folders: missingFolders(dirname(to)) };
      },
      perform: ({ item }, step, context) => {
        // Items put where an unplugged disk used to be would be hidden when it is mounted again.
        if (statAt(this.path)?.dev !== this.device) throw new Error('The destination no longer exists');
        makeFolders(dirname(step.to), context.unflushed);
        carry(item, step, context);
      },
      wanted: ({ item }) => targetOf(item, this.layout),
    };
  }
}
