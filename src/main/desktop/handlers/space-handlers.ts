import { CheckUps } from '../../check-up/check-ups';
import { diskUseAt, volumesOf } from '../../check-up/volumes';
import { send, type Handlers } from '../ipc';
import type { HandlerContext } from './handler-context';

/** Requests about where the space is, and the check-up. */
export function spaceHandlers({ services, window, scans }: HandlerContext) {
  const checkUps = new CheckUps({ ...services, scanPool: services.checkUpPool }, (state) =>
    send(window, 'checkUp', state),
  );
  scans.onChange(() => checkUps.recount());
  services.keepList.onChange(() => checkUps.recount());
  return {
    overview: (scanId, folderId) => scans.get(scanId).space.overview(folderId),
    treePage: (scanId, shape, from, count) => scans.get(scanId).space.treePage(shape, from, count),
    treePosition: (scanId, shape, target) => scans.find(scanId)?.space.treePosition(shape, target) ?? null,
    folderAt: (scanId, path) => scans.find(scanId)?.space.folderAt(path) ?? null,

    volumes: () => volumesOf(services.home),
    startCheckUp: (folders, staysOnDisk) => checkUps.start(folders, staysOnDisk),
    cancelCheckUp: () => checkUps.cancel(),
    checkUp: () => checkUps.state,
    checkedDisk() {
      const [folder] = checkUps.state?.startFolders ?? [];
      return folder === undefined ? null : diskUseAt(folder);
    },
  } satisfies Partial<Handlers>;
}
