import { create } from 'zustand';
import type { KeepListState } from '../../shared/keep';
import { bridge } from '../bridge';
import { useNavigation } from '../navigation/navigation-store';
import { shortPath } from '../ui/format';
import { attempt, notify } from '../ui/overlays/notices-store';

export const useKeep = create<KeepListState & { isShown: boolean }>(() => ({
  paths: [],
  damage: null,
  isShown: false,
}));

const take = (state: KeepListState): void => useKeep.setState(state);

/** A damaged list is shown unasked, since actions wait for the user's answer. */
export async function loadKeepList(): Promise<void> {
  const state = await bridge.keepList();
  useKeep.setState({ ...state, isShown: state.damage !== null });
}

export function showKeepList(): void {
  useKeep.setState({ isShown: true });
  useNavigation.setState({ isSidebarOpen: false });
}

export const hideKeepList = (): void => useKeep.setState({ isShown: false });

export function alwaysKeep(path: string): void {
  const before = useKeep.getState();
  if (before.damage) return showKeepList();
  attempt(
    bridge.keep([path]).then((state) => {
      take(state);
      const added = state.paths.find((kept) => !before.paths.includes(kept));
      const offer = added ? { label: 'Stop keeping', accept: () => stopKeeping(added) } : undefined;
      notify(`${shortPath(path)} is on your keep list`, { offer });
    }),
  );
}

export const stopKeeping = (path: string): void => attempt(bridge.stopKeeping([path]).then(take));

export const chooseToKeep = (what: 'files' | 'folders'): void => attempt(bridge.chooseToKeep(what).then(take));

export const rereadKeepList = (): Promise<void> => bridge.rereadKeepList().then(take);

export function restartKeepList(): void {
  attempt(
    bridge.restartKeepList().then(({ state, notice }) => {
      take(state);
      if (notice) notify(notice, { isProblem: true });
    }),
  );
}
