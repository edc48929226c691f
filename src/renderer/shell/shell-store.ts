import { create } from 'zustand';

export type Tab = 'results' | 'overview' | 'skipped';

interface ShellState {
  page: 'welcome' | 'sweep' | 'history';
  tab: Tab;
  /** Matters only in a narrow window, where the sidebar is a drawer. */
  isSidebarOpen: boolean;
  isExplaining: boolean;
}

export const useShell = create<ShellState>(() => ({
  page: 'welcome',
  tab: 'results',
  isSidebarOpen: false,
  isExplaining: false,
}));

export function showTab(tab: Tab): void {
  useShell.setState({ page: 'sweep', tab, isSidebarOpen: false });
}
