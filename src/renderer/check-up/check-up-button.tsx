import { Gauge } from 'lucide-react';
import { useFolders } from '../folders/folders-store';
import { useNavigation } from '../navigation/navigation-store';
import { checkFolders } from './check-up-store';

/** In the sidebar, under the folders that it checks. */
export function CheckUpButton() {
  const hasFolders = useFolders(({ folders }) => folders.length > 0);
  const isCurrent = useNavigation(({ page }) => page === 'check-up');
  if (!hasFolders) return null;
  return (
    <button type="button" className="side-item check-up-button" aria-current={isCurrent} onClick={checkFolders}>
      <Gauge />
      Check-up
    </button>
  );
}
