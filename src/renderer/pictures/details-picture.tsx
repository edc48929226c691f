import { Maximize2 } from 'lucide-react';
import type { ResultRow } from '../../shared/results';
import { Button } from '../ui/controls/button';
import { PictureBox, pictureFacts } from './picture-box';
import { openLargePreview } from './pictures-store';
import { usePicture } from './use-picture';

/** The head of the details pane, for a picture. */
export function DetailsPicture({ row }: { row: ResultRow }) {
  const picture = usePicture(row, 'details', true);
  return (
    <figure className="details-picture" onDoubleClick={openLargePreview}>
      <PictureBox row={row} picture={picture} label="Preview" />
      <Button icon={Maximize2} aria-label="Large preview" onPress={openLargePreview} />
      <figcaption className="muted">
        {pictureFacts(picture).map((fact) => (
          <span key={fact}>{fact}</span>
        ))}
      </figcaption>
    </figure>
  );
}
