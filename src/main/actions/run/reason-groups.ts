import type { ReasonGroup } from '../../../shared/actions';

/** How many paths a review or a receipt shows under one heading. */
export const FIRST_FEW = 20;
/** The system's trash puts paths into its messages, so that each failure could be a group of its own. */
const MAX_GROUPS = 50;

export class ReasonGroups<Reason extends string = string> {
  private readonly groups = new Map<string, ReasonGroup & { reason: Reason }>();

  add(reason: Reason, path: string): void {
    let group = this.groups.get(reason);
    if (!group) this.groups.set(reason, (group = { reason, count: 0, paths: [] }));
    if (group.count++ < FIRST_FEW) group.paths.push(path);
  }

  /** Largest first. */
  list(): (ReasonGroup & { reason: Reason })[] {
    return [...this.groups.values()].sort((a, b) => b.count - a.count);
  }
}

/** Folds the smallest groups into one when there are too many to read. */
export function condensed(groups: ReasonGroup[]): ReasonGroup[] {
  if (groups.length <= MAX_GROUPS) return groups;
  const rest = groups.slice(MAX_GROUPS);
  const count = rest.reduce((sum, group) => sum + group.count, 0);
  const paths = rest.flatMap((group) => group.paths).slice(0, FIRST_FEW);
  return [...groups.slice(0, MAX_GROUPS), { reason: 'Other reasons', count, paths }];
}
