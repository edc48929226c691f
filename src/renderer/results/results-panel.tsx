import { CircleCheck, ScanSearch, SearchX } from 'lucide-react';
import { AGE_BANDS, NOT_NARROWED, SIZE_BANDS, type View } from '../../shared/results';
import { counted, formatCount } from '../../shared/text';
import { formatSize } from '../../shared/values/size';
import { Button } from '../ui/button';
import { CATEGORY_LABELS } from '../ui/categories';
import { Chip } from '../ui/chip';
import { EmptyState } from '../ui/empty-state';
import { shortPath } from '../ui/format';
import { useActiveRow } from '../list/active-row';
import { DetailsPane } from './details-pane';
import { ResultsGrid } from './results-grid';
import { ExplainButton, KeepOneMenu } from './results-tools';
import { changeView, useScan, useSummary } from '../scan/scan-store';

function Narrowing() {
  const { shown, matches } = useSummary();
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

function Duplicates() {
  const { duplicates } = useSummary();
  if (!duplicates?.groups) return null;
  return (
    <div className="strip">
      <span className="spacer">
        {counted(duplicates.groups, 'group')} of identical files. Keeping one of each wins{' '}
        <strong>{formatSize(duplicates.spareBytes)}</strong>.
      </span>
      <KeepOneMenu />
    </div>
  );
}

function NoRows() {
  const { end, matches, swept, duplicates } = useSummary();
  if (matches.count > 0)
    return <EmptyState icon={SearchX} title="The filter hides every result" hint="Change it, or choose Show all." />;
  if (!end) {
    const hint = duplicates
      ? 'Duplicates appear once their content has been compared.'
      : 'Matches appear here as they are found.';
    return <EmptyState icon={ScanSearch} title="Nothing found yet" hint={hint} />;
  }
  if (swept > 0)
    return <EmptyState icon={CircleCheck} title="All swept" hint="Pick another recipe, or look back in History." />;
  return (
    <EmptyState
      icon={SearchX}
      title="Nothing matches"
      hint="Loosen a rule or add a folder. If you expected a file, ask why it was left out."
    >
      <ExplainButton />
    </EmptyState>
  );
}

export function ResultsPanel() {
  const { shown } = useSummary();
  const activeRow = useActiveRow(({ active }) => active?.row);
  return (
    <>
      <div className="list">
        <Duplicates />
        <Narrowing />
        <ResultsGrid />
        {shown === 0 && <NoRows />}
      </div>
      {activeRow && <DetailsPane row={activeRow} />}
    </>
  );
}
