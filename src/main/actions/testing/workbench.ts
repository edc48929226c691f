import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { WHOLE_LIST } from '../../../shared/item-list';
import { tempTree } from '../../../testing/fixtures';
import { writeTree } from '../../../testing/temp-tree';
import { ActionEngine } from '../worker/action-engine';
import { scanned } from './scanned';

export const TRASH = { kind: 'trash' };
export const ERASE = { kind: 'erase' };
export const moveTo = (destination, more = {}) => ({
  kind: 'move',
  destination,
  layout: 'keep',
  onClash: 'rename',
  ...more,
});
export const copyTo = (destination, more = {}) => moveTo(destination, { kind: 'copy', ...more });

export const UNWATCHED = { isCancelled: () => false, onProgress() {} };

/** `{ reason: count }` for the groups of a review or a receipt. */
export const reasons = (groups) => Object.fromEntries(groups.map(({ reason, count }) => [reason, count]));

/** A start folder, a destination and a home of their own, and the engine running on them in this thread. */
export function workbench(tree = {}, { start: givenStart, systemTrash = null, ...givenPlaces } = {}) {
  const root = tempTree({ 'start/': '', 'destination/': '', 'home/': '' });
  const start = writeTree(givenStart ?? join(root, 'start'), tree);
  const home = join(root, 'home');
  const dataHome = join(home, '.local/share');
  const places = { home, dataHome, journalFolder: join(home, '.config/journal'), ...givenPlaces };
  const engine = new ActionEngine(places, systemTrash);
  // Undo and History get an engine of their own, as after a restart.
  const restarted = () => new ActionEngine(places, systemTrash);
  let planId = 0;

  const scan = (...paths) => scanned(start, paths);
  const review = (request, items, startFolders = [start], more = {}) =>
    engine.review({ planId: ++planId, request, startFolders, ...more }, items, UNWATCHED);
  const run = (control = {}, options = {}, kept = []) =>
    engine.run(planId, { ...UNWATCHED, ...control }, options, kept);
  const linesOf = ({ listId }, query = {}) =>
    engine.tasks.listPage({ listId, query: { ...WHOLE_LIST, ...query }, from: 0, count: 500 }).lines;

  return {
    root,
    start,
    places,
    destination: join(root, 'destination'),
    trash: join(dataHome, 'Trash'),
    at: (path) => join(start, path),
    tasks: engine.tasks,
    scan,
    review,
    run,
    /** The items in a review's list, by their paths below the start folder. */
    listed: (shown) =>
      Object.fromEntries(
        linesOf(shown).flatMap((line) => (line.kind === 'item' ? [[relative(start, line.path), line]] : [])),
      ),
    /** Takes out, or includes, the item or folder at this path. Gives the review that follows. */
    toggle(shown, path) {
      const { kind, id } = linesOf(shown).find((line) => line.path === join(start, path));
      engine.tasks.toggleListed({ listId: shown.listId, query: WHOLE_LIST, part: { kind, id } });
      return engine.tasks.reviewAgain(shown.planId, UNWATCHED);
    },
    async act(request, ...paths) {
      review(request, scan(...paths));
      return (await run()).receipt;
    },
    undo: (actionId, control = {}) => restarted().undo(actionId, { ...UNWATCHED, ...control }),
    journalText: () =>
      (existsSync(places.journalFolder) ? readdirSync(places.journalFolder) : [])
        .map((name) => readFileSync(join(places.journalFolder, name), 'utf8'))
        .join(''),
    history: () => restarted().history(),
  };
}

/** A control that calls `act` once, at the first checkpoint at which `isTime` holds. `act` returns true to cancel. */
export function once(isTime, act) {
  let isCancelled;
  return { isCancelled: () => (isCancelled ??= isTime() ? act() === true : undefined) ?? false };
}
