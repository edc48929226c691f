import type { Review } from '../../../shared/actions';
import { ReasonGroups } from '../run/reason-groups';
import type { PlannedItem } from './action-item';
import { SpaceCounter } from './space';

const LARGEST_SHOWN = 5;
const IS_NUMBERED = 'Its name is taken, so it gets a number';
const IS_LINKED = 'Hard links elsewhere keep some or all of its space in use';

/** The figures and groups of a review. It also writes each item's remarks, so that the list and the groups agree. */
export function summarise(items: PlannedItem[], going: PlannedItem[], promisesSpace: boolean) {
  const counter = new SpaceCounter();
  for (const { space } of going) counter.add(space);

  const flagged = new ReasonGroups();
  const staying = new ReasonGroups();
  const inProjects = new ReasonGroups();
  const warnings = new ReasonGroups();
  const remarks = new ReasonGroups();
  const included = new Map<string, number>();
  for (const planned of items) {
    const { path, flag, stays, isChosen } = planned;
    const said: string[] = (planned.remarks = []);
    const say = (groups: ReasonGroups, text: string | false | undefined): void => {
      if (!text) return;
      groups.add(text, path);
      said.push(text);
    };
    say(flagged, flag);
    if (!isChosen) continue;
    if (flag) included.set(flag, (included.get(flag) ?? 0) + 1);
    say(staying, stays);
    if (stays) continue;
    say(inProjects, planned.project);
    for (const warning of planned.warnings) say(warnings, warning);
    say(remarks, planned.isNumbered && IS_NUMBERED);
    for (const remark of planned.ownRemarks) say(remarks, remark);
    say(remarks, promisesSpace && counter.isLinkedElsewhere(planned.space) && IS_LINKED);
  }

  const { bytes, apparentBytes, gain } = counter.totals;
  return {
    count: going.length,
    folderCount: going.filter(({ isFolder }) => isFolder).length,
    bytes,
    apparentBytes,
    gainBytes: gain,
    largest: largestOf(going),
    flagged: flagged.list().map((group) => ({ ...group, included: included.get(group.reason) ?? 0 })),
    staying: staying.list(),
    inProjects: inProjects.list(),
    warnings: warnings.list(),
    remarks: remarks.list(),
  };
}

function largestOf(items: PlannedItem[]): Review['largest'] {
  const largest: Review['largest'] = [];
  for (const { path, bytes: size, isFolder } of items) {
    if (size <= (largest[LARGEST_SHOWN - 1]?.size ?? -1)) continue;
    largest.push({ path, size, isFolder });
    largest.sort((a, b) => b.size - a.size).splice(LARGEST_SHOWN);
  }
  return largest;
}
