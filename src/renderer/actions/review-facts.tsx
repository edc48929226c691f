import { Ban, EyeOff, Flag } from 'lucide-react';
import type { Review } from '../../shared/actions';
import { counted } from '../../shared/text';
import { formatSize } from '../../shared/values/size';
import { useSummary } from '../scan/scan-store';
import { Button } from '../ui/button';
import { Callout } from '../ui/callout';
import { CategoryIcon } from '../ui/categories';
import { PathText } from '../ui/path-text';
import { beginReview } from './action-store';
import { FLAG_WORDS, items } from './action-words';
import { PathGroup, Reasons } from './path-list';

const LARGEST_SHOWN = 5;

/** What an action would do: how much, the largest items, and all that deserves a second look. */
export function ReviewFacts({ review }: { review: Review }) {
  const { ticked } = useSummary();
  const { count, bytes, folderCount, largest, flagged, refused } = review;
  const hidden = ticked.count - ticked.shown;
  const kinds = [
    count > folderCount && counted(count - folderCount, 'file'),
    folderCount > 0 && `${counted(folderCount, 'folder')} with everything inside`,
  ];
  return (
    <>
      {count > 0 && (
        <div className="review-list">
          <p className="review-total">
            <strong>{formatSize(bytes)}</strong> in {kinds.filter(Boolean).join(' and ')}
            {count > LARGEST_SHOWN && <span className="muted">The largest:</span>}
          </p>
          <ul aria-label="Largest items">
            {largest.slice(0, LARGEST_SHOWN).map(({ path, size, isFolder }) => (
              <li key={path}>
                <CategoryIcon category={isFolder ? 'folder' : 'other'} />
                <PathText path={path} className="spacer" />
                <span className="number muted">{formatSize(size)}</span>
              </li>
            ))}
          </ul>
        </div>
      )}
      {hidden > 0 && (
        <Callout tone="warning" icon={EyeOff}>
          This includes {counted(hidden, 'ticked item')} that the filter hides.
        </Callout>
      )}
      {flagged.length > 0 && (
        <Callout tone="warning" icon={Flag}>
          {flagged.map((group) => (
            <PathGroup key={group.flag} title={`${items(group.count)} flagged: ${FLAG_WORDS[group.flag]}`} {...group} />
          ))}
        </Callout>
      )}
      {refused.length > 0 && (
        <Callout tone="warning" icon={Ban}>
          <Reasons outcome="refused" groups={refused} />
          {review.lacksTrash && <Button onPress={() => beginReview('move')}>Move to a folder instead…</Button>}
        </Callout>
      )}
      {review.remarks.length > 0 && (
        <Callout>
          <Reasons outcome="with a note" groups={review.remarks} />
        </Callout>
      )}
      {count > 0 &&
        review.notes.map(({ text, tone }) => (
          <Callout key={text} tone={tone}>
            {text}
          </Callout>
        ))}
    </>
  );
}
