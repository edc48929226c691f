import { PanelLeft } from 'lucide-react';
import { Button } from '../ui/controls/button';
import { useNavigation } from './navigation-store';

/** Shown only where the window is too narrow for the sidebar to stay open. */
export function SidebarButton() {
  return (
    <Button
      look="quiet"
      className="sidebar-button"
      icon={PanelLeft}
      aria-label="Show sidebar"
      onPress={() => useNavigation.setState({ isSidebarOpen: true })}
    />
  );
}
