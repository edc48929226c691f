import { create } from 'zustand';
import type { Draft } from '../../shared/library';
import { DEFAULT_RULES, isGroup, LIST_EVERYTHING, type RuleSlot, type Sweep } from '../../shared/sweep';
import { sweepProblems, type Problem } from '../../shared/sweep-check';

export type Section = Exclude<RuleSlot, 'files'>;

interface DraftState extends Draft {
  problems: Problem[];
  /** Whether the rules are unfolded, and which of the further ones. */
  isOpen: boolean;
  section: Section | null;
}

export const useDraft = create<DraftState>(() => ({
  sweep: LIST_EVERYTHING,
  origin: null,
  problems: [],
  isOpen: true,
  section: null,
}));

/** The builder shows every slot as a group, so a lone rule becomes a group of one. */
function editable(sweep: Sweep): Sweep {
  const result = { ...sweep };
  for (const slot of Object.keys(DEFAULT_RULES) as RuleSlot[]) {
    const rule = sweep[slot];
    if (typeof rule === 'object' && !isGroup(rule)) result[slot] = { rule: 'all', of: [rule] };
  }
  return result;
}

/** Whether two sweeps differ in no more than their names. */
export function haveSameRules(a: Sweep, b: Sweep): boolean {
  const rulesOf = (sweep: Sweep): string =>
    JSON.stringify(
      Object.entries(editable(sweep))
        .filter(([key]) => key !== 'name' && key !== 'description')
        .sort(),
    );
  return rulesOf(a) === rulesOf(b);
}

/** A recipe arrives folded, since some have dozens of rules and the results need the room. */
export function loadDraft({ sweep, origin }: Draft): void {
  const loaded = editable(sweep);
  const problems = sweepProblems(loaded);
  const isOpen = origin?.kind !== 'recipe' || problems.length > 0;
  useDraft.setState({ sweep: loaded, origin, problems, isOpen, section: sweep.files === false ? 'folders' : null });
}

/** A key that is set to undefined goes back to its default. */
export function editSweep(change: Partial<Sweep>): void {
  const sweep = JSON.parse(JSON.stringify({ ...useDraft.getState().sweep, ...change })) as Sweep;
  useDraft.setState({ sweep, problems: sweepProblems(sweep) });
}

const SECTION_OF_KEY: Record<string, Section> = {
  enter: 'enter',
  maxDepth: 'enter',
  folders: 'folders',
  stopWhen: 'stopWhen',
  maxResults: 'stopWhen',
};

export const sectionOf = ({ place }: Problem): Section | undefined => SECTION_OF_KEY[String(place[0])];

/** True when nothing is wrong. Otherwise it unfolds the part of the builder that shows the first problem. */
export function requireValidDraft(): boolean {
  const [problem] = useDraft.getState().problems;
  if (problem) useDraft.setState(({ section }) => ({ isOpen: true, section: sectionOf(problem) ?? section }));
  return !problem;
}
