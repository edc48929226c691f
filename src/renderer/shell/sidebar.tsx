import { History, PanelLeft, X } from 'lucide-react';
import { FolderList } from '../folders/folder-list';
import { showHistory } from '../history/show-history';
import { RecipeList } from '../library/recipes';
import { SavedList } from '../library/saved-list';
import { Button } from '../ui/button';
import { useShell } from './shell-store';

const setOpen = (isSidebarOpen: boolean): void => useShell.setState({ isSidebarOpen });

/** Shown only where the window is too narrow for the sidebar to stay open. */
export function SidebarButton() {
  return (
    <Button
      look="quiet"
      className="sidebar-button"
      icon={PanelLeft}
      aria-label="Show sidebar"
      onPress={() => setOpen(true)}
    />
  );
}

export function Sidebar() {
  const { page, isSidebarOpen } = useShell();
  return (
    <nav
      className="sidebar"
      aria-label="Folders and sweeps"
      data-open={isSidebarOpen}
      onKeyDown={({ key }) => key === 'Escape' && setOpen(false)}
    >
      {isSidebarOpen && (
        <Button
          look="quiet"
          className="sidebar-button"
          icon={X}
          aria-label="Hide sidebar"
          autoFocus
          onPress={() => setOpen(false)}
        />
      )}
      <div className="side-sections">
        <FolderList />
        {page !== 'welcome' && <RecipeList />}
        <SavedList />
      </div>
      <div className="side-footer">
        <button type="button" className="side-item" aria-current={page === 'history'} onClick={showHistory}>
          <History />
          History
        </button>
      </div>
    </nav>
  );
}
