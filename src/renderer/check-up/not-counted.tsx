import type { CheckUp } from '../../shared/check-up';
import { counted, formatCount, visible } from '../../shared/text';
import { PathText } from '../ui/path-text';

function SkippedPlaces({ skipped: { unreadable, leftOut, first } }: Pick<CheckUp, 'skipped'>) {
  const unlisted = unreadable + leftOut - first.length;
  return (
    <details>
      <summary>
        {unreadable > 0 && <strong>{counted(unreadable, 'place')} could not be read. </strong>}
        {leftOut > 0 && `${counted(leftOut, 'place was', 'places were')} left out on purpose.`}
      </summary>
      <ul className="selectable">
        {first.map(({ path, reason }) => (
          <li key={path}>
            <PathText path={path} />
            <span className="truncate">{visible(reason)}</span>
          </li>
        ))}
        {unlisted > 0 && <li>And {formatCount(unlisted)} more, which the Skipped tab of a scan lists.</li>}
      </ul>
    </details>
  );
}

/** What the figures leave out. */
export function NotCounted({ skipped }: Pick<CheckUp, 'skipped'>) {
  return (
    <section className="not-counted muted" aria-label="Not counted">
      {skipped.first.length > 0 && <SkippedPlaces skipped={skipped} />}
      <p>
        Nothing is ticked until you choose it. Your keep list is not counted. Most recipes stay out of projects and of
        folders that a program manages, and their results name these.
      </p>
    </section>
  );
}
