import { accessSync, constants, statSync } from 'node:fs';
import { dirname, isAbsolute } from 'node:path';
import type { ActionRequest, Flag, Review } from '../../../shared/actions';
import { reasonOf } from '../../disk/fs-error';
import { isInside } from '../../disk/path-relations';
import { fsPath } from '../../disk/raw-path';
import { realPathOf } from '../../disk/real-path';
import type { ActionItem } from './action-item';
import { Cancelled, Skip, type Checkpoint } from '../control';
import { requireCopyable } from '../transfer/copy-tree';
import { eventualRealPath } from '../transfer/disk';
import { flagOf } from '../../places/flags';
import { Guards } from '../../places/guards';
import { HOLDS_MOUNT, Mounts } from '../../disk/mounts';
import { subfoldersOf, targetOf, type Layout } from '../transfer/names';
import type { Places } from '../protocol';
import { condensed, ReasonGroups } from '../run/reason-groups';
import { CONTENTS_CHANGED, findUnchanged, requireKeptCopy, requireNoMount } from './recheck';
import type { Task } from '../run/tally';
import { homeTrashOf, NoTrash, TrashFolders } from '../trash/trash-folders';
import { listTree, requireComplete, type TreeNode } from '../transfer/tree-listing';

const LARGEST_SHOWN = 10;

export interface PlanTerms {
  planId: number;
  request: ActionRequest;
  startFolders: string[];
}

/** `bytes` leaves out hard links to files that earlier items already count. */
export interface PlannedItem extends Task {
  item: ActionItem;
  /** Its own, and those of the ticked items inside it. */
  ids: number[];
}

export interface PlannedLayout extends Layout {
  /** The destination's, at the time of the review. */
  device: number;
}

/** An action touches these items and no others. */
export interface Plan extends PlanTerms {
  items: PlannedItem[];
  /** For a move or a copy. */
  layout: PlannedLayout | null;
  undo: Review['undo'];
}

/** Decides which of the ticked items an action may touch. It changes nothing on any disk. */
export class Planner {
  private readonly home: string;
  private readonly guards: Guards;
  private readonly mounts = new Mounts();
  private readonly trashFolders: TrashFolders | null;
  private readonly layout: PlannedLayout | null;
  private readonly ticked = new Set<string>();
  private readonly accepted = new Map<string, PlannedItem>();
  private readonly hardLinks = new Set<string>();
  private readonly refused = new ReasonGroups();
  private lacksTrash = false;

  /** Throws for a destination that cannot be used. */
  constructor(
    private readonly terms: PlanTerms,
    places: Places,
    private readonly hasSystemTrash: boolean,
    private readonly checkpoint: Checkpoint,
  ) {
    const { request, startFolders } = terms;
    const homeTrash = homeTrashOf(places.dataHome);
    const journalFolder = eventualRealPath(places.journalFolder);
    this.home = realPathOf(places.home);
    this.guards = new Guards({ startFolders: startFolders.map(realPathOf), home: this.home, journalFolder, homeTrash });
    const usesTrashFolders = request.kind === 'trash' && !hasSystemTrash;
    this.trashFolders = usesTrashFolders ? new TrashFolders(homeTrash, this.mounts, 'look') : null;
    this.layout =
      'destination' in request
        ? { ...this.resolve(request.destination), structure: request.layout, subfolders: subfoldersOf(startFolders) }
        : null;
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
    const plan = { ...this.terms, items: [...this.accepted.values()], layout: this.layout, undo: this.undo() };
    return { plan, review: this.reviewOf(plan) };
  }

  private consider(item: ActionItem): void {
    const { path } = item;
    const holder = this.plannedAround(path);
    // It goes with the folder that holds it, and is neither counted twice nor refused.
    if (holder) return void holder.ids.push(item.id);

    const refusal = this.guards.refusalOf(path) ?? this.refusalOfTarget(item);
    if (refusal) throw new Skip(refusal);
    requireNoMount(item, this.mounts);
    if (this.terms.request.kind !== 'copy') {
      requireKeptCopy(item);
      const kept = item.duplicate?.kept?.path;
      if (kept && (this.ticked.has(kept) || this.plannedAround(kept))) throw new Skip('The copy to keep is ticked too');
    }
    const nodes = this.listUnchanged(item);
    this.trashFolders?.for(path);
    this.accepted.set(path, { path, item, ids: [item.id], bytes: bytesOf(nodes, this.hardLinks) });
  }

  private plannedAround(path: string): PlannedItem | undefined {
    const parent = dirname(path);
    return this.accepted.get(path) ?? (parent === path ? undefined : this.plannedAround(parent));
  }

  private refusalOfTarget(item: ActionItem): string | null {
    if (!this.layout) return null;
    const target = targetOf(item, this.layout);
    if (isInside(target, item.path)) return 'The destination is inside it';
    if (target === item.path && this.terms.request.kind === 'move') return 'It is already at the destination';
    const { destination } = this.layout;
    for (let folder = dirname(target); isInside(folder, destination); folder = dirname(folder)) {
      if (this.ticked.has(folder)) return 'It would end up inside another ticked item';
    }
    const isAllowed = isInside(target, destination) && !this.guards.reservation(target);
    return isAllowed ? null : 'It would end up in a place that is not allowed';
  }

  /** A folder's fingerprint would take a second walk, so that is left to the check just before it is touched. */
  private listUnchanged(item: ActionItem): TreeNode[] {
    const { kind } = this.terms.request;
    const listing = listTree(findUnchanged(item), this.checkpoint);
    if (listing.holdsMount) throw new Skip(HOLDS_MOUNT);
    const isCopied =
      kind === 'copy' ||
      (this.layout && this.mounts.rootOf(dirname(item.path)) !== this.mounts.rootOf(this.layout.destination));
    if (isCopied || kind === 'erase') requireComplete(listing);
    if (isCopied) requireCopyable(listing.nodes);
    if (bytesOf(listing.nodes, new Set()) !== item.size) throw new Skip(CONTENTS_CHANGED);
    return listing.nodes;
  }

  private resolve(destination: string): Pick<PlannedLayout, 'destination' | 'device'> {
    try {
      if (!isAbsolute(destination)) throw new Error('It is not a full path');
      const real = realPathOf(destination);
      const stat = statSync(fsPath(real));
      if (!stat.isDirectory()) throw new Error('It is not a folder');
      const reservation = this.guards.reservation(real);
      if (reservation) throw new Error(reservation);
      accessSync(fsPath(real), constants.W_OK | constants.X_OK);
      return { destination: real, device: stat.dev };
    } catch (cause) {
      throw new Error(`The destination cannot be used: ${reasonOf(cause)}`, { cause });
    }
  }

  private undo(): Review['undo'] {
    const { kind } = this.terms.request;
    if (kind === 'erase' || kind === 'copy') return 'never';
    return kind === 'trash' && this.hasSystemTrash ? 'system' : 'here';
  }

  private reviewOf({ planId, request, items, undo }: Plan): Review {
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
      lacksTrash: this.lacksTrash,
      undo,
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
