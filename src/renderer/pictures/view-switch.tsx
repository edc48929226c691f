import './pictures.css';
import { LayoutGrid, List, type LucideIcon } from 'lucide-react';
import { showTab } from '../navigation/navigation-store';
import { usePictures } from './pictures-store';

export function ViewSwitch() {
  const current = usePictures(({ showsThumbnails }) => showsThumbnails);
  const choice = (showsThumbnails: boolean, label: string, Icon: LucideIcon) => (
    <button
      type="button"
      className="button quiet icon-only"
      aria-label={label}
      title={label}
      aria-pressed={showsThumbnails === current}
      onClick={() => {
        usePictures.setState({ showsThumbnails });
        showTab('results');
      }}
    >
      <Icon />
    </button>
  );
  return (
    <span className="view-switch">
      {choice(false, 'Rows', List)}
      {choice(true, 'Thumbnails', LayoutGrid)}
    </span>
  );
}
