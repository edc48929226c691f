import { create } from 'zustand';

export type Tab = 'results' | 'overview' | 'skipped';

interface NavigationState {
  page: 'welcome' | 'sweep' | 'check-up' | 'history';
  tab: Tab;
  /** Matters only in a narrow window, where the sidebar is a drawer. */
  isSidebarOpen: boolean;
  isExplaining: boolean;
}

export const useNavigation = create<NavigationState>(() => ({
  page: 'welcome',
  tab: 'results',
  isSidebarOpen: false,
  isExplaining: false,
}));

export function showTab(tab: Tab): void {
  useNavigation.setState({ page: 'sweep', tab, isSidebarOpen: false });
}
