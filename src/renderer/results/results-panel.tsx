import { AGE_BANDS, NOT_NARROWED, SIZE_BANDS, type View } from '../../shared/results';
import { formatCount } from '../../shared/text';
import { ElsewhereAnswer } from '../compare/elsewhere-answer';
import { KeepOneStrip } from '../compare/keep-one-strip';
import { Button } from '../ui/button';
import { CATEGORY_LABELS } from '../ui/categories';
import { Chip } from '../ui/chip';
import { shortPath } from '../ui/format';
import { useActiveRow } from '../list/active-row';
import { useListedSummary } from '../list/listed-summary';
import { LargePreview } from '../pictures/large-preview';
import { usePictures } from '../pictures/pictures-store';
import { Thumbnails } from '../pictures/thumbnails';
import { Resizer, usePaneWidth } from '../ui/resizer';
import { DetailsPane } from './details-pane';
import { IdleProjects } from './idle-projects';
import { LeftOut } from './left-out';
import { NoRows } from './no-rows';
import { ResultsGrid } from './results-grid';
import { ThumbnailsHeader } from './thumbnails-header';
import { changeView, useScan } from '../scan/scan-store';

function Narrowing() {
  const { shown, matches } = useListedSummary();
  const { text, folder, category, age, size } = useScan(({ view }) => view);
  const labels: Record<keyof typeof NOT_NARROWED, string | null | undefined> = {
    folder: folder && `${folder.direct ? 'Directly in' : 'In'} ${shortPath(folder.path)}`,
    category: category && CATEGORY_LABELS[category],
    age: AGE_BANDS[age ?? -1]?.label,
    size: SIZE_BANDS[size ?? -1]?.label,
    text: text.trim() && `“${text.trim()}”`,
  };
  const chips = (Object.entries(labels) as [keyof View & keyof typeof labels, string | null][]).flatMap(
    ([key, label]) =>
      label ? <Chip key={key} text={label} onRemove={() => changeView({ [key]: NOT_NARROWED[key] })} /> : [],
  );
  if (chips.length === 0) return null;
  return (
    <div className="strip">
      <span className="muted">
        Showing {formatCount(shown)} of {formatCount(matches.count)}
      </span>
      {chips}
      <Button look="link" onPress={() => changeView(NOT_NARROWED)}>
        Show all
      </Button>
    </div>
  );
}

const DETAILS = { name: 'details', initial: 296, min: 240, share: 0.42 };

export function ResultsPanel() {
  const { shown } = useListedSummary();
  const details = usePaneWidth(DETAILS);
  const showsThumbnails = usePictures((state) => state.showsThumbnails);
  // Opening the details would move the thumbnails under the pointer, so there the large preview has the facts.
  const activeRow = useActiveRow(({ active }) => !showsThumbnails && active?.row);
  return (
    <div className="list">
      {/* These span the details too, so that opening those wraps no line and moves no row. */}
      <KeepOneStrip />
      <ElsewhereAnswer />
      <IdleProjects />
      <LeftOut />
      <Narrowing />
      <div className="panes">
        <div className="list">
          {showsThumbnails && <ThumbnailsHeader isEmpty={shown === 0} />}
          {showsThumbnails ? <Thumbnails /> : <ResultsGrid />}
          {shown === 0 && <NoRows />}
        </div>
        {activeRow && <Resizer {...details} label="Width of the details" edge="left" />}
        {activeRow && <DetailsPane row={activeRow} width={details.width} />}
      </div>
      <LargePreview />
    </div>
  );
}
