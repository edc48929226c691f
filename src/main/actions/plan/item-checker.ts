import { foldersAbove } from '../../disk/folders-above';
import { reasonOf } from '../../disk/fs-error';
import { HOLDS_MOUNT } from '../../disk/mounts';
import { Cancelled, Skip } from '../control';
import type { Policy, Setting } from '../kinds/policy';
import { listTree, type TreeListing } from '../transfer/tree-listing';
import type { ActionItem, PlannedItem } from './action-item';
import type { Cautions } from './cautions';
import { CONTENTS_CHANGED, findUnchanged, requireNoMount } from './recheck';
import { SidecarFinder, sidecarItem } from './sidecar-finder';
import { SpaceCounter, spaceOfNodes } from './space';
import { StayingCopies } from './staying-copy';
import { wholeFolders } from './whole-folders';

const IS_SIDECAR = 'It is a sidecar, and goes with its photo or video';
const SHARES_SIDECAR = 'Its sidecar belongs to another file of that name, and goes only with that';
const NOTHING_LISTED: TreeListing = { nodes: [], holdsMount: false, error: null };

export interface Refusal {
  item: ActionItem;
  reason: string;
}

/** Decides which of the ticked items an action may touch. */
export class ItemChecker {
  private readonly accepted = new Map<string, PlannedItem>();
  private readonly refused = new Map<string, Refusal>();
  private hasFolders = false;
  private readonly realFolders = new Set<string>();
  private readonly copies: StayingCopies;

  constructor(
    private readonly items: ActionItem[],
    private readonly policy: Policy,
    private readonly setting: Setting & { ticked: Set<string> },
    private readonly cautions: Cautions,
    /** Why no action at all may touch a path. */
    private readonly refusalOf: (path: string) => string | null,
  ) {
    this.copies = new StayingCopies(items);
  }

  check(): { accepted: PlannedItem[]; refused: Refusal[] } {
    const { items } = this;
    const { ticked, checkpoint } = this.setting;
    const whole = this.policy.splitsFolders ? [] : wholeFolders(items, (path) => !this.refusalOf(path), checkpoint);
    for (const { path } of [...items, ...whole.map(({ folder }) => folder)]) ticked.add(path);

    // Outer folders come first, so that each item can be asked whether it is inside one.
    const folders = [
      ...items.filter(({ kind }) => kind === 'folder').map((folder) => ({ folder, inside: undefined })),
      ...whole,
    ];
    for (const { folder, inside } of folders.sort((a, b) => a.folder.path.length - b.folder.path.length)) {
      this.consider(folder, { inside });
      // The user ticked the items and not this folder, so they are now considered singly.
      if (inside) this.refused.delete(folder.path);
    }
    const files = items.filter(({ kind }) => kind !== 'folder');
    if (this.policy.targets) this.considerWithSidecars(files);
    for (const file of files) this.consider(file);
    return { accepted: [...this.accepted.values()], refused: [...this.refused.values()] };
  }

  /** Leaves out the ticked sidecars whose photos are not accepted. They are items like any other. */
  private considerWithSidecars(files: ActionItem[]): void {
    const finder = new SidecarFinder();
    const tickedSidecars = new Map(files.filter(({ path }) => finder.isSidecar(path)).map((file) => [file.path, file]));
    for (const file of files) {
      const lead = tickedSidecars.has(file.path) ? null : this.consider(file);
      if (!lead) continue;
      const { own, isSharing } = finder.of(lead.path);
      if (isSharing) lead.ownRemarks.push(SHARES_SIDECAR);
      for (const path of own.filter((sidecar) => this.policy.targets?.takesAlong(sidecar, lead.path))) {
        const item = tickedSidecars.get(path) ?? sidecarItem(path, file);
        const sidecar = item && this.consider(item, { lead: file });
        if (!sidecar) continue;
        sidecar.ownRemarks.push(IS_SIDECAR);
        // Whether it goes is decided with its photo, so it needs no flag of its own.
        Object.assign(sidecar, {
          lead,
          isUnticked: !tickedSidecars.has(path),
          isChosen: true,
          isFlagged: false,
          flag: undefined,
        });
      }
    }
  }

  private consider(item: ActionItem, more: { inside?: ActionItem[]; lead?: ActionItem } = {}): PlannedItem | null {
    this.setting.checkpoint();
    // What goes with the folder that holds it is neither counted twice nor refused.
    if (this.isPlanned(item.path) || this.refused.has(item.path)) return null;
    try {
      const planned = this.admit(item, more.inside, more.lead);
      this.accepted.set(item.path, planned);
      this.hasFolders ||= planned.isFolder;
      return planned;
    } catch (error) {
      if (error instanceof Cancelled) throw error;
      this.refused.set(item.path, { item, reason: reasonOf(error) });
      return null;
    }
  }

  private admit(item: ActionItem, inside?: ActionItem[], lead?: ActionItem): PlannedItem {
    const { path, kind } = item;
    const { effect } = this.policy;
    const { mounts, checkpoint } = this.setting;
    const refusal = this.refusalOf(path);
    if (refusal) throw new Skip(refusal);
    requireNoMount(item, mounts);
    if (effect === 'discards' || effect === 'moves') this.copies.require(item, mounts, checkpoint);

    const entry = findUnchanged(item, this.realFolders);
    // What a folder holds does not matter to its name, and may take minutes to list.
    const isListed = effect !== 'renames' || kind !== 'folder';
    const listing = isListed ? listTree(entry, checkpoint) : NOTHING_LISTED;
    if (listing.holdsMount) throw new Skip(HOLDS_MOUNT);
    const ownRemarks = this.policy.admit(item, listing, lead);
    const space = spaceOfNodes(listing.nodes);
    const { bytes, apparentBytes } = new SpaceCounter().add(space);
    // A folder's fingerprint would take a second walk, so that is left to the check just before it is touched.
    if (isListed && apparentBytes !== item.size) throw new Skip(CONTENTS_CHANGED);

    const { flag, project, warnings } = this.cautions.of(item, listing.nodes, inside);
    const isFlagged = flag !== undefined;
    return {
      path,
      item,
      isFolder: kind === 'folder',
      bytes,
      space,
      ownRemarks,
      flag,
      project,
      warnings,
      isFlagged,
      isChosen: !isFlagged,
    };
  }

  /** By itself, or with a folder that holds it. */
  private isPlanned(path: string): boolean {
    return (
      this.accepted.has(path) || (this.hasFolders && foldersAbove(path).some((folder) => this.accepted.has(folder)))
    );
  }
}
