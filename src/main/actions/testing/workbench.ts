import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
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
  const review = (request, items, startFolders = [start]) =>
    engine.review({ planId: ++planId, request, startFolders }, items, UNWATCHED);
  const run = (control = {}) => engine.run(planId, { ...UNWATCHED, ...control });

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
    async act(request, ...paths) {
      review(request, scan(...paths));
      return (await run()).receipt;
    },
    undo: (actionId, control = {}) => restarted().undo(actionId, { ...UNWATCHED, ...control }),
    journalText: () =>
      readdirSync(places.journalFolder)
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
