import { create } from 'zustand';
import type { History } from '../../shared/history';
import { dismissReceipt, useAction } from '../actions/action-store';
import { bridge } from '../bridge';
import { useNavigation } from '../navigation/navigation-store';
import { attempt, messageOf } from '../ui/overlays/notices-store';

interface HistoryState {
  history?: History;
  problem?: string;
  /** The action whose items the History page lists. */
  shownActionId: string | null;
  /** The actions for which Free the space is being confirmed. */
  freeing: string[] | null;
}

export const useHistory = create<HistoryState>(() => ({ shownActionId: null, freeing: null }));

function readHistory(): void {
  bridge.history().then(
    (history) => useHistory.setState({ history, problem: undefined }),
    (error) => useHistory.setState({ problem: messageOf(error) }),
  );
}

/** Reads History now, after every action, and whenever the user comes back, who may have emptied the trash. */
export function followHistory(): () => void {
  readHistory();
  window.addEventListener('focus', readHistory);
  const stop = useAction.subscribe(({ progress }, before) => before.progress && !progress && readHistory());
  return () => {
    window.removeEventListener('focus', readHistory);
    stop();
  };
}

/** With an action's id, it shows the items of that action. */
export function showHistory(shownActionId: string | null = null): void {
  dismissReceipt();
  readHistory();
  useHistory.setState({ shownActionId });
  useNavigation.setState({ page: 'history', isSidebarOpen: false });
}

export function undo(actionId: string): void {
  attempt(bridge.undo(actionId));
}

export function beginFreeing(actionIds: string[]): void {
  useHistory.setState({ freeing: actionIds });
}
