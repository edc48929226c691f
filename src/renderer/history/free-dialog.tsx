import { useCallback, useState } from 'react';
import type { FreeReview } from '../../shared/history';
import { counted } from '../../shared/text';
import { EraseConfirmation } from '../actions/erase-dialog';
import { PathGroup, Reasons } from '../actions/path-list';
import { bridge } from '../bridge';
import { Button } from '../ui/controls/button';
import { Callout } from '../ui/callout';
import { Dialog } from '../ui/overlays/dialog';
import { attempt } from '../ui/overlays/notices-store';
import { ProgressBar } from '../ui/progress-bar';
import { Toggle } from '../ui/controls/toggle';
import { useLoaded } from '../ui/hooks/use-loaded';
import { useHistory } from './history-store';

const close = (): void => useHistory.setState({ freeing: null });

function Confirmation({ review }: { review: FreeReview }) {
  const [withLastCopies, setWithLastCopies] = useState(false);
  const { reviewId, lastCopies, left } = review;
  const added = withLastCopies ? lastCopies : { count: 0, gain: 0 };
  const erase = (): void => {
    close();
    attempt(bridge.free(reviewId, withLastCopies));
  };
  return (
    <EraseConfirmation
      count={review.count + added.count}
      gain={review.gain + added.gain}
      where="from the trash"
      onErase={erase}
      onClose={close}
    >
      <p className="muted">Whatever else is in the trash stays there.</p>
      {lastCopies.count > 0 && (
        <Callout tone="warning">
          <PathGroup
            title={`${counted(lastCopies.count, 'duplicate')} may now be the last copy: the one that was kept has been moved, changed or deleted`}
            {...lastCopies}
          />
          <Toggle isOn={withLastCopies} onChange={setWithLastCopies}>
            Erase {lastCopies.count === 1 ? 'it' : 'them'} too
          </Toggle>
        </Callout>
      )}
      {left.length > 0 && (
        <div>
          <Reasons outcome="left alone" groups={left} />
        </div>
      )}
    </EraseConfirmation>
  );
}

function Checking({ actionIds }: { actionIds: string[] }) {
  const { value: review, problem } = useLoaded(useCallback(() => bridge.reviewFree(actionIds), [actionIds]));
  if (review && review.count + review.lastCopies.count > 0) return <Confirmation review={review} />;
  const isChecking = !review && !problem;
  const leave = (): void => {
    if (isChecking) attempt(bridge.cancelAction());
    close();
  };
  return (
    <Dialog
      title={isChecking ? 'Checking what is still in the trash…' : 'Nothing can be freed'}
      onClose={leave}
      buttons={<Button onPress={leave}>{isChecking ? 'Cancel' : 'Close'}</Button>}
    >
      {isChecking && <ProgressBar label="Checking" share={null} />}
      {problem && <Callout tone="warning">{problem}.</Callout>}
      {review && (
        <div>
          {review.left.length === 0 && <p>These items are no longer in the trash.</p>}
          <Reasons outcome="left alone" groups={review.left} />
        </div>
      )}
    </Dialog>
  );
}

/** Free the space: looks at what is still in the trash, and then asks as Erase does. */
export function FreeDialog() {
  const actionIds = useHistory((state) => state.freeing);
  return actionIds && <Checking actionIds={actionIds} />;
}
