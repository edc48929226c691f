import { create } from 'zustand';
import type { Draft } from '../../shared/library';

const MOST_STEPS = 200;

interface DraftHistory {
  /** The drafts that Undo and Redo lead to, the nearest last. */
  past: Draft[];
  future: Draft[];
}

export const useDraftHistory = create<DraftHistory>(() => ({ past: [], future: [] }));

/** The field in which the last step was typed. All that is typed there in one go is one step. */
let typedIn: Element | null = null;

export function endStep(): void {
  typedIn = null;
}

/** Call with the draft as it is, before it changes. */
export function recordStep({ sweep, origin }: Draft): void {
  const field = document.activeElement?.matches('input.field, .values input') ? document.activeElement : null;
  if (field && field === typedIn) return;
  typedIn = field;
  useDraftHistory.setState(({ past }) => ({ past: [...past, { sweep, origin }].slice(-MOST_STEPS), future: [] }));
}

/** Takes the nearest draft in that direction, if there is one, and leaves the current one behind in the other. */
export function takeStep(direction: keyof DraftHistory, { sweep, origin }: Draft): Draft | undefined {
  const history = useDraftHistory.getState();
  const other = direction === 'past' ? 'future' : 'past';
  const draft = history[direction].at(-1);
  if (!draft) return;
  endStep();
  useDraftHistory.setState({
    [direction]: history[direction].slice(0, -1),
    [other]: [...history[other], { sweep, origin }],
  });
  return draft;
}
