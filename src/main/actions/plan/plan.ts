import { dirname } from 'node:path';
import type { ActionRequest, Flag, Review } from '../../../shared/actions';
import { reasonOf } from '../../disk/fs-error';
import { HOLDS_MOUNT, Mounts } from '../../disk/mounts';
import { realPathOf } from '../../disk/real-path';
import { flagOf } from '../../places/flags';
import { Guards } from '../../places/guards';
import { Cancelled, Skip, type Checkpoint } from '../control';
import { policyFor } from '../kinds/kinds';
import type { Policy, SystemTrash } from '../kinds/policy';
import type { Places } from '../protocol';
import { condensed, ReasonGroups } from '../run/reason-groups';
import { eventualRealPath } from '../transfer/disk';
import { listTree, type TreeListing, type TreeNode } from '../transfer/tree-listing';
import { homeTrashOf, NoTrash } from '../trash/trash-folders';
import type { ActionItem, PlannedItem } from './action-item';
import { CONTENTS_CHANGED, findUnchanged, requireKeptCopy, requireNoMount } from './recheck';

const LARGEST_SHOWN = 10;

export interface PlanTerms {
  planId: number;
  request: ActionRequest;
  startFolders: string[];
}

/** An action touches these items and no others. */
export interface Plan extends PlanTerms {
  items: PlannedItem[];
  policy: Policy;
}

/** Decides which of the ticked items an action may touch. It changes nothing on any disk. */
export class Planner {
  private readonly home: string;
  private readonly guards: Guards;
  private readonly mounts = new Mounts();
  private readonly policy: Policy;
  private readonly ticked = new Set<string>();
  private readonly accepted = new Map<string, PlannedItem>();
  private readonly hardLinks = new Set<string>();
  private readonly refused = new ReasonGroups();
  private readonly remarks = new ReasonGroups();
  private lacksTrash = false;

  /** Throws for a destination that cannot be used. */
  constructor(
    private readonly terms: PlanTerms,
    places: Places,
    systemTrash: SystemTrash | null,
    private readonly checkpoint: Checkpoint,
  ) {
    const { request, startFolders } = terms;
    const homeTrash = homeTrashOf(places.dataHome);
    const journalFolder = eventualRealPath(places.journalFolder);
    this.home = realPathOf(places.home);
    this.guards = new Guards({ startFolders: startFolders.map(realPathOf), home: this.home, journalFolder, homeTrash });
    const { guards, mounts, ticked } = this;
    this.policy = policyFor(request, { places, startFolders, guards, mounts, ticked, systemTrash, checkpoint });
  }

  plan(items: ActionItem[]): { plan: Plan; review: Review } {
    for (const { path } of items) this.ticked.add(path);
    // Outer folders come first, so that each item can be asked whether it is inside one.
    const folders = items.filter(({ kind }) => kind === 'folder').sort((a, b) => a.path.length - b.path.length);
    for (const item of [...folders, ...items.filter(({ kind }) => kind !== 'folder')]) {
      this.checkpoint();
      try {
        this.consider(item);
      } catch (error) {
        if (error instanceof Cancelled) throw error;
        this.lacksTrash ||= error instanceof NoTrash;
        this.refused.add(reasonOf(error), item.path);
      }
    }
    const plan = { ...this.terms, items: [...this.accepted.values()], policy: this.policy };
    return { plan, review: this.reviewOf(plan) };
  }

  private consider(item: ActionItem): void {
    const { path } = item;
    const holder = this.plannedAround(path);
    // It goes with the folder that holds it, and is neither counted twice nor refused.
    if (holder) return void holder.ids.push(item.id);

    const refusal = this.guards.refusalOf(path);
    if (refusal) throw new Skip(refusal);
    requireNoMount(item, this.mounts);
    if (this.policy.effect !== 'copies') {
      requireKeptCopy(item);
      const kept = item.duplicate?.kept?.path;
      if (kept && (this.ticked.has(kept) || this.plannedAround(kept))) throw new Skip('The copy to keep is ticked too');
    }
    const listing = this.listUnchanged(item);
    const remarks = this.policy.admit(item, listing);
    const { nodes } = listing;
    if (bytesOf(nodes, new Set()) !== item.size) throw new Skip(CONTENTS_CHANGED);
    for (const remark of remarks) this.remarks.add(remark, path);
    this.accepted.set(path, { path, item, ids: [item.id], bytes: bytesOf(nodes, this.hardLinks) });
  }

  private plannedAround(path: string): PlannedItem | undefined {
    const parent = dirname(path);
    return this.accepted.get(path) ?? (parent === path ? undefined : this.plannedAround(parent));
  }

  /** A folder's fingerprint would take a second walk, so that is left to the check just before it is touched. */
  private listUnchanged(item: ActionItem): TreeListing {
    const listing = listTree(findUnchanged(item), this.checkpoint);
    if (listing.holdsMount) throw new Skip(HOLDS_MOUNT);
    return listing;
  }

  private reviewOf({ planId, request, items, policy }: Plan): Review {
    const flagged = new ReasonGroups<Flag>();
    const largest: Review['largest'] = [];
    let bytes = 0;
    let folderCount = 0;
    for (const planned of items) {
      const { path, size, kind } = planned.item;
      bytes += planned.bytes;
      if (kind === 'folder') folderCount++;
      const flag = flagOf(path, this.home);
      if (flag) flagged.add(flag, path);
      if (size <= (largest[LARGEST_SHOWN - 1]?.size ?? -1)) continue;
      largest.push({ path, size, isFolder: kind === 'folder' });
      largest.sort((a, b) => b.size - a.size).splice(LARGEST_SHOWN);
    }
    return {
      planId,
      request,
      count: items.length,
      bytes,
      folderCount,
      largest,
      flagged: flagged.list().map(({ reason, count, paths }) => ({ flag: reason, count, paths })),
      refused: condensed(this.refused.list()),
      remarks: this.remarks.list(),
      notes: policy.notes(items),
      lacksTrash: this.lacksTrash,
      undo: policy.undo,
    };
  }
}

/** Leaves out the hard links in `counted`, and adds the others to it. */
function bytesOf(nodes: TreeNode[], counted: Set<string>): number {
  let bytes = 0;
  for (const { kind, size, hardLink } of nodes) {
    if (kind === 'folder' || (hardLink && counted.has(hardLink))) continue;
    if (hardLink) counted.add(hardLink);
    bytes += size;
  }
  return bytes;
}
