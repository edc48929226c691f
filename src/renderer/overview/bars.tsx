import type { Category, Total } from '../../shared/results';
import { counted, formatCount } from '../../shared/text';
import { formatSize } from '../../shared/values/size';
import { weightOf } from './layout';

export interface Bar extends Total {
  label: string;
  category?: Category;
  onPick: () => void;
}

export function Bars({ title, bars }: { title: string; bars: Bar[] }) {
  const weigh = weightOf(bars);
  const most = Math.max(1, ...bars.map(weigh));
  const hasBytes = bars.some(({ bytes }) => bytes > 0);
  return (
    <section aria-label={title}>
      <h2 className="caption">{title}</h2>
      <ul>
        {bars.map((bar) => (
          <li key={bar.label}>
            <button
              type="button"
              className="bar"
              data-category={bar.category}
              disabled={bar.count === 0}
              aria-label={`${bar.label}: ${formatSize(bar.bytes)}, ${counted(bar.count, 'item')}`}
              title={counted(bar.count, 'item')}
              onClick={bar.onPick}
            >
              <span className="truncate">{bar.label}</span>
              <span className="track">
                {bar.count > 0 && <span style={{ width: `${(weigh(bar) / most) * 100}%` }} />}
              </span>
              <span className="number muted">
                {bar.count === 0 ? '—' : hasBytes ? formatSize(bar.bytes) : formatCount(bar.count)}
              </span>
            </button>
          </li>
        ))}
      </ul>
    </section>
  );
}
