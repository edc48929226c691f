import type { Review } from '../../../shared/actions';
import type { History } from '../../../shared/history';
import type { ListPart, ListQuery } from '../../../shared/item-list';
import { OpenLists } from '../list/open-lists';
import type { ActionItem } from '../plan/action-item';
import type { SystemTrash } from '../kinds/policy';
import { Cancelled, type Control } from '../control';
import { statAt } from '../../disk/stat-at';
import { readHistory } from '../history/history';
import { Journal, journalPathOf } from '../journal/journal';
import { ACTION_ID } from '../journal/journal-records';
import { Planner, type Plan, type PlanTerms } from '../plan/plan';
import { OUT_OF_DATE, REVIEW_CANCELLED, type ActionResult, type Places } from '../protocol';
import { recover } from '../history/recovery';
import { StepRunner } from '../run/step-runner';
import { undoTasksOf, undoWork } from '../history/undo-work';

/** A generous guess at what the journal takes for an item, besides its two paths. */
const JOURNAL_BYTES_PER_ITEM = 400;

export type EngineTasks = ActionEngine['tasks'];

/** Review, run, undo and history. It blocks its thread, and its calls must not overlap. */
export class ActionEngine {
  private plan: Plan | null = null;
  private incoming = { planId: 0, items: [] as ActionItem[] };
  private readonly lists = new OpenLists();

  /** What the main thread can ask for. */
  readonly tasks = {
    /** Most items of a large review come ahead of it, so that no message holds up the main thread. */
    addItems: ({ planId, items }: { planId: number; items: ActionItem[] }) => {
      if (this.incoming.planId !== planId) this.incoming = { planId, items: [] };
      this.incoming.items.push(...items);
    },
    review: ({ terms, items }: { terms: PlanTerms; items: ActionItem[] }, control: Control) => {
      this.tasks.addItems({ planId: terms.planId, items });
      return this.review(terms, this.incoming.items.splice(0), control);
    },
    run: ({ planId }: { planId: number }, control: Control) => this.run(planId, control),
    listPage: ({ listId, query, from, count }: { listId: number; query: ListQuery; from: number; count: number }) =>
      this.lists.get(listId).page(query, from, count),
    toggleListed: ({ listId, query, part }: { listId: number; query: ListQuery; part: ListPart }) =>
      this.lists.get(listId).toggle(query, part),
    undo: ({ actionId }: { actionId: string }, control: Control) => this.undo(actionId, control),
    history: () => this.history(),
  };

  constructor(
    private readonly places: Places,
    private readonly systemTrash: SystemTrash | null,
  ) {}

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

  async run(planId: number, control: Control): Promise<ActionResult> {
    const { plan } = this;
    if (plan?.planId !== planId) throw new Error(OUT_OF_DATE);
    const { request, startFolders, items, policy } = plan;
    const journal = Journal.create(
      this.places.journalFolder,
      { kind: request.kind, destination: policy.destination ?? null, startFolders, undo: policy.undo },
      items.reduce((sum, { path }) => sum + 2 * path.length + JOURNAL_BYTES_PER_ITEM, 0),
    );
    try {
      const result = await new StepRunner(journal, items, policy.steps(items), { isUndo: false, control }).run();
      this.plan = null;
      return result;
    } catch (error) {
      // Nothing was touched, so the plan can be tried again once there is room.
      if (journal.ledger.nextStep === 0) journal.discard();
      throw error;
    }
  }

  async undo(actionId: string, control: Control): Promise<ActionResult> {
    const path = journalPathOf(this.places.journalFolder, actionId);
    if (!ACTION_ID.test(actionId) || !statAt(path)) throw new Error('There is no record of this action');
    const journal = Journal.load(path);
    const { kind, undo } = journal.header;
    if (undo === 'system') throw new Error("These items are restored from the system's trash");
    if (undo === 'never') throw new Error('This action cannot be undone');
    recover(journal);
    const tasks = undoTasksOf(journal);
    return new StepRunner(journal, tasks, undoWork(tasks, kind === 'trash'), { isUndo: true, control }).run();
  }

  history(): History {
    return readHistory(this.places.journalFolder);
  }
}
