import { WHOLE_LIST } from '../../../shared/item-list';
import { UNWATCHED } from './workbench';

/** An action's items in History: what is said of each, and a way to undo those that a search finds. */
export function pastListOf({ tasks }, actionId) {
  const listId = tasks.listPastItems(actionId);
  const lines = () => tasks.listPage({ listId, query: WHOLE_LIST, from: 0, count: 100 }).lines;
  const items = () => lines().filter(({ kind }) => kind === 'item');
  return {
    details: Object.fromEntries(items().map(({ name, detail }) => [name, detail])),
    async restore(search) {
      tasks.toggleListed({ listId, query: { ...WHOLE_LIST, search }, part: { kind: 'all' } });
      return (await tasks.restoreChosen({ listId }, UNWATCHED)).receipt;
    },
  };
}
