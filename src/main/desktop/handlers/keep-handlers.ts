import { lstat } from 'node:fs/promises';
import type { KeepListState, KeptKind } from '../../../shared/keep';
import { fsPath } from '../../disk/raw-path';
import { recoverPath } from '../../disk/start-folders';
import type { Handlers } from '../ipc';
import type { HandlerContext } from './handler-context';

const kindAt = (path: string): Promise<KeptKind> =>
  lstat(fsPath(path)).then(
    (stat) => (stat.isDirectory() ? 'folder' : 'file'),
    () => 'missing',
  );

/** Requests about the keep list. */
export function keepHandlers({ services: { keepList }, dialogs }: HandlerContext) {
  const after = (change: Promise<void>): Promise<KeepListState> => change.then(() => keepList.state);
  return {
    keepList: () => keepList.state,
    async keptKinds() {
      return Object.fromEntries(
        await Promise.all(keepList.state.paths.map(async (path) => [path, await kindAt(path)] as const)),
      );
    },
    keep: (paths) => after(keepList.add(paths)),
    async chooseToKeep(what) {
      const chosen = await dialogs.open({
        title: `Always keep ${what}`,
        properties: [what === 'files' ? 'openFile' : 'openDirectory', 'multiSelections', 'showHiddenFiles'],
      });
      return chosen.length === 0 ? keepList.state : after(keepList.add(await Promise.all(chosen.map(recoverPath))));
    },
    stopKeeping: (paths) => after(keepList.remove(paths)),
    rereadKeepList: () => after(keepList.reread()),
    async restartKeepList() {
      const notice = await keepList.restart();
      return { state: keepList.state, notice };
    },
  } satisfies Partial<Handlers>;
}
