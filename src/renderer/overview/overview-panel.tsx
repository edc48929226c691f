import './overview.css';
import { ChevronRight, LayoutDashboard } from 'lucide-react';
import { memo, useCallback } from 'react';
import { AGE_BANDS, CATEGORIES, NOT_NARROWED, SIZE_BANDS, type Total } from '../../shared/results';
import type { Overview } from '../../shared/overview';
import { counted, visible } from '../../shared/text';
import { formatSize } from '../../shared/values/size';
import { bridge } from '../bridge';
import { changeView, useScan, useSummary } from '../scan/scan-store';
import { Button } from '../ui/button';
import { CATEGORY_LABELS } from '../ui/categories';
import { EmptyState } from '../ui/empty-state';
import { shortPath } from '../ui/format';
import { system } from '../ui/system';
import { useLoaded } from '../ui/use-loaded';
import { Bars, type Bar } from './bars';
import { showInResults } from './show-in-results';
import { Treemap } from './treemap';

/** During a scan the map is drawn again at this pace: often enough to feel alive, seldom enough to be read. */
const REDRAW_MS = 300;

function Breadcrumbs({ trail }: Pick<Overview, 'trail'>) {
  return (
    <nav className="breadcrumbs" aria-label="Folder shown">
      {trail.map(({ folderId, name, path }, at) => (
        <span key={path}>
          {at > 0 && <ChevronRight />}
          <button
            type="button"
            className="button quiet"
            title={visible(path)}
            aria-current={at === trail.length - 1}
            onClick={() =>
              changeView({ ...NOT_NARROWED, folder: folderId === null ? null : { id: folderId, path, direct: false } })
            }
          >
            <bdi className="truncate">{path === system.home ? shortPath(path) : visible(name)}</bdi>
          </button>
        </span>
      ))}
    </nav>
  );
}

const bandBars = (key: 'age' | 'size', bands: { label: string }[], totals: Total[]): Bar[] =>
  bands.map(({ label }, at) => ({ label, ...totals[at]!, onPick: () => showInResults({ [key]: at }) }));

const Charts = memo(function Charts({ overview }: { overview: Overview }) {
  const { trail, total, blocks, byCategory, byAge, bySize } = overview;
  const kinds = CATEGORIES.map((category, at) => ({
    ...byCategory[at]!,
    category,
    label: CATEGORY_LABELS[category],
    onPick: () => showInResults({ category }),
  }));
  return (
    <div className="overview">
      <div className="map">
        <div className="map-header">
          <Breadcrumbs trail={trail} />
          <span className="muted number">{formatSize(total.bytes)}</span>
          <Button look="link" onPress={() => showInResults({})}>
            Show {counted(total.count, 'result')}
          </Button>
        </div>
        <Treemap blocks={blocks} />
      </div>
      <div className="all-bars">
        <Bars title="By kind" bars={kinds.filter(({ count }) => count > 0).sort((a, b) => b.bytes - a.bytes)} />
        <Bars title="By age" bars={bandBars('age', AGE_BANDS, byAge)} />
        <Bars title="By size" bars={bandBars('size', SIZE_BANDS, bySize)} />
      </div>
    </div>
  );
});

export function OverviewPanel() {
  const { scanId, matches, end } = useSummary();
  const folderId = useScan(({ view }) => view.folder?.id ?? null);
  const load = useCallback(() => bridge.overview(scanId, folderId), [scanId, folderId]);
  const { value: overview } = useLoaded(load, matches.count, end ? 0 : REDRAW_MS);
  if (matches.count > 0) return overview && <Charts overview={overview} />;
  const hint = end
    ? 'The map shows where the results lie. Scan for something that has matches.'
    : 'The map fills in as matches are found.';
  return <EmptyState icon={LayoutDashboard} title="Nothing to map" hint={hint} />;
}
