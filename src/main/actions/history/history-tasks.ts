import type { FreeReview } from '../../../shared/history';
import type { Control } from '../control';
import { Journal } from '../journal/journal';
import type { Places } from '../protocol';
import { free, planFreeing, type FreePlan } from './free';
import { HistoryReader } from './history';
import { undo } from './undo';

/** What the action worker does for History. The calls must not overlap with each other, or with an action. */
export function historyTasks({ journalFolder }: Places) {
  const reader = new HistoryReader(journalFolder);
  let freeing: { reviewId: number; plan: FreePlan | null } = { reviewId: 0, plan: null };
  return {
    /** Also tidies up after an action that was interrupted. */
    history: () => reader.read(),

    undo: ({ actionId }: { actionId: string }, control: Control) =>
      undo(Journal.open(journalFolder, actionId), control),

    reviewFree(actionIds: string[], control: Control): FreeReview {
      const { plan, review } = planFreeing(journalFolder, actionIds, control);
      freeing = { reviewId: freeing.reviewId + 1, plan };
      return { reviewId: freeing.reviewId, ...review };
    },

    free({ reviewId, withLastCopies }: { reviewId: number; withLastCopies: boolean }, control: Control) {
      const { plan } = freeing;
      if (!plan || freeing.reviewId !== reviewId) throw new Error('This review is out of date. Review the items again');
      freeing.plan = null;
      return free(journalFolder, plan, withLastCopies, control);
    },
  };
}
