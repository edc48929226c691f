import type { Journal } from '../journal/journal';
import type { Item } from '../run/steps';
import { isMove, isOutstanding, type RecordedMove } from './whereabouts';

export const UNCERTAIN = 'It was interrupted, and what is left of that cannot be checked';

/** `path` is what the receipt names: where the item came from or, for a Copy, where the copy is. */
export interface UndoItem extends Item {
  original: RecordedMove;
  /** Recovery could not yet tell what became of the last step that touched it. */
  isUncertain: boolean;
}

/** Newest first, because a later step may have taken a name that an earlier one left. */
export function undoItemsOf({ header, ledger: { open, done } }: Journal, chosen?: Set<number>): UndoItem[] {
  const uncertain = new Set([...open.values()].map(({ step, undoes, frees }) => undoes ?? frees ?? step));
  const steps = [...done.values(), ...[...open.values()].filter(({ step }) => uncertain.has(step))]
    .filter(isMove)
    .filter((step) => isOutstanding(step) && (!chosen || chosen.has(step.step) || chosen.has(step.sidecarOf ?? -1)))
    .sort((a, b) => a.step - b.step);
  const items = new Map<number, UndoItem>();
  for (const original of steps) {
    const { step, from, to, bytes, sidecarOf = -1 } = original;
    const item = { path: header.kind === 'copy' ? to : from, bytes, original, isUncertain: uncertain.has(step) };
    const lead = items.get(sidecarOf);
    if (lead) (lead.sidecars ??= []).push(item);
    else items.set(step, item);
  }
  return [...items.values()].reverse();
}
