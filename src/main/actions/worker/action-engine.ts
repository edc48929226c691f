import type { Review } from '../../../shared/actions';
import type { History } from '../../../shared/history';
import type { ListPart, ListQuery } from '../../../shared/item-list';
import { Cancelled, type Control } from '../control';
import { historyTasks } from '../history/history-tasks';
import type { SystemTrash } from '../kinds/policy';
import { OpenLists } from '../list/open-lists';
import type { ActionItem } from '../plan/action-item';
import { Planner, type Plan, type PlanTerms } from '../plan/plan';
import { OUT_OF_DATE, REVIEW_CANCELLED, type Places } from '../protocol';
import { runAction } from '../run/run-action';
import type { RunResult } from '../run/tally';

export type EngineTasks = ActionEngine['tasks'];

/** Review, run, undo and history. It blocks its thread, and its calls must not overlap. */
export class ActionEngine {
  /** What the main thread can ask for. */
  readonly tasks;
  private plan: Plan | null = null;
  private incoming = { planId: 0, items: [] as ActionItem[] };
  private readonly lists = new OpenLists();

  constructor(
    private readonly places: Places,
    private readonly systemTrash: SystemTrash | null,
  ) {
    this.tasks = {
      ...historyTasks(places),
      /** Most items of a large review come ahead of it, so that no message holds up the main thread. */
      addItems: ({ planId, items }: { planId: number; items: ActionItem[] }) => this.addItems(planId, items),
      review: ({ terms, items }: { terms: PlanTerms; items: ActionItem[] }, control: Control) => {
        this.addItems(terms.planId, items);
        return this.review(terms, this.incoming.items.splice(0), control);
      },
      run: ({ planId }: { planId: number }, control: Control) => this.run(planId, control),
      listPage: ({ listId, query, from, count }: { listId: number; query: ListQuery; from: number; count: number }) =>
        this.lists.get(listId).page(query, from, count),
      toggleListed: ({ listId, query, part }: { listId: number; query: ListQuery; part: ListPart }) =>
        this.lists.get(listId).toggle(query, part),
    };
  }

  review(terms: PlanTerms, items: ActionItem[], control: Control): Review {
    this.plan = null;
    const checkpoint = () => {
      if (control.isCancelled()) throw new Cancelled(REVIEW_CANCELLED);
    };
    checkpoint();
    const { plan, review } = new Planner(terms, this.places, this.systemTrash, checkpoint).plan(items);
    this.plan = plan;
    return review;
  }

  async run(planId: number, control: Control): Promise<RunResult> {
    const { plan } = this;
    if (plan?.planId !== planId) throw new Error(OUT_OF_DATE);
    const { request, startFolders, items, policy } = plan;
    const action = { kind: request.kind, destination: policy.destination ?? null, startFolders, undo: policy.undo };
    const result = await runAction(this.places.journalFolder, action, items, policy.steps(items), { control });
    // If it threw, nothing was touched, so the plan can be tried again once there is room.
    this.plan = null;
    return result;
  }

  async undo(actionId: string, control: Control): Promise<RunResult> {
    return this.tasks.undo({ actionId }, control);
  }

  history(): History {
    return this.tasks.history();
  }

  private addItems(planId: number, items: ActionItem[]): void {
    if (this.incoming.planId !== planId) this.incoming = { planId, items: [] };
    this.incoming.items.push(...items);
  }
}
