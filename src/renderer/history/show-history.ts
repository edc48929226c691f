import { dismissReceipt } from '../actions/action-store';
import { useShell } from '../shell/shell-store';

export function showHistory(): void {
  dismissReceipt();
  useShell.setState({ page: 'history', isSidebarOpen: false });
}
