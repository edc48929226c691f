import { History, X } from 'lucide-react';
import { CheckUpButton } from '../check-up/check-up-button';
import { RecipeTotal } from '../check-up/findings';
import { FolderList } from '../folders/folder-list';
import { showHistory } from '../history/history-store';
import { WaitingItem } from '../history/waiting';
import { KeepButton } from '../keep/keep-dialog';
import { chooseFolders } from '../library/open';
import { RecipeList } from '../library/recipes';
import { NewSweepButton, SavedList } from '../library/saved-list';
import { Button } from '../ui/controls/button';
import { Resizer, usePaneWidth } from '../ui/controls/resizer';
import { useNavigation } from '../navigation/navigation-store';

const PANE = { name: 'sidebar', initial: 256, min: 184, share: 0.33 };

const setOpen = (isSidebarOpen: boolean): void => useNavigation.setState({ isSidebarOpen });

export function Sidebar() {
  const { page, isSidebarOpen } = useNavigation();
  const pane = usePaneWidth(PANE);
  return (
    <nav
      className="sidebar"
      aria-label="Folders and sweeps"
      data-open={isSidebarOpen}
      style={{ width: pane.width }}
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
        <FolderList onAdd={chooseFolders}>
          <NewSweepButton />
          <CheckUpButton />
        </FolderList>
        {page !== 'welcome' && <RecipeList Total={RecipeTotal} />}
        <SavedList />
      </div>
      <div className="side-footer">
        <WaitingItem />
        <KeepButton />
        <button type="button" className="side-item" aria-current={page === 'history'} onClick={() => showHistory()}>
          <History />
          History
        </button>
      </div>
      <Resizer {...pane} label="Width of the sidebar" edge="right" />
    </nav>
  );
}
