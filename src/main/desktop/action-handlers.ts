import { resolveRealPath } from '../scan/start-folders';
import type { CurrentAction } from './current-action';
import type { Dialogs } from './dialogs';
import type { Handlers } from './ipc';
import type { Services } from './services';

const TITLES = { destination: 'Choose the destination', preferred: 'Choose the folder whose copies to keep' };

/** Requests that change files, and History. */
export function actionHandlers({ actions }: Services, current: CurrentAction, dialogs: Dialogs) {
  // Files go only where the user pointed in the system's own dialog, never to a path that the page made up.
  const chosenFolders = new Set<string>();
  return {
    async chooseFolder(purpose) {
      const [path] = await dialogs.open({ title: TITLES[purpose], properties: ['openDirectory', 'createDirectory'] });
      if (!path) return null;
      const folder = await resolveRealPath(path);
      chosenFolders.add(folder);
      return folder;
    },
    review(scanId, request) {
      if ('destination' in request && !chosenFolders.has(request.destination)) throw new Error('Choose a destination');
      return current.review(scanId, request);
    },
    runAction: (planId) => current.run(planId),
    undo: (actionId) => current.undo(actionId),
    cancelAction: () => actions.cancel(),
    history: () => actions.history(),
  } satisfies Partial<Handlers>;
}
