import { AGE_BANDS, NOT_NARROWED, SIZE_BANDS, type View } from '../../../shared/results';
import { formatCount } from '../../../shared/text';
import { useListedSummary } from '../../list/listed-summary';
import { changeView, useScan } from '../../scan/scan-store';
import { Button } from '../../ui/controls/button';
import { CATEGORY_LABELS } from '../../ui/categories';
import { Chip } from '../../ui/controls/chip';
import { shortPath } from '../../ui/format';

/** Says what narrows the list, and takes each part back. */
export function Narrowing() {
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
