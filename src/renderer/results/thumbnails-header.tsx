import { Maximize2 } from 'lucide-react';
import { SORT_COLUMNS } from '../../shared/results';
import { capitalised } from '../../shared/text';
import { openLargePreview } from '../pictures/pictures-store';
import { Button } from '../ui/controls/button';
import { SelectAll, SortButton } from './grid-header';

/** What the header of the list offers, for the thumbnails. */
export function ThumbnailsHeader({ isEmpty }: { isEmpty: boolean }) {
  return (
    <div className="thumbnails-header">
      <SelectAll />
      <span role="group" aria-label="Sort by" className="sort-buttons">
        {SORT_COLUMNS.map((column) => (
          <SortButton key={column} column={column} label={capitalised(column)} />
        ))}
      </span>
      <Button look="link" icon={Maximize2} isDisabled={isEmpty} onPress={openLargePreview}>
        Large preview
      </Button>
    </div>
  );
}
