import { dismissReceipt } from '../actions/action-store';
import { useNavigation } from '../navigation/navigation-store';

export function showHistory(): void {
  dismissReceipt();
  useNavigation.setState({ page: 'history', isSidebarOpen: false });
}
