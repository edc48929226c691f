import { useCallback, useMemo, useState } from 'react';
import type { ActionKind, ActionRequest, Review } from '../../shared/actions';
import { bridge } from '../bridge';
import { useSummary } from '../scan/scan-store';
import { Button } from '../ui/button';
import { Callout } from '../ui/callout';
import { Dialog } from '../ui/dialog';
import { messageOf } from '../ui/notices-store';
import { ProgressBar } from '../ui/progress-bar';
import { useLoaded } from '../ui/use-loaded';
import { closeReview, runPlan } from './action-store';
import { ACTION_WORDS, items } from './action-words';
import { DestinationForm, type Placement } from './destination-form';
import { EraseDialog } from './erase-dialog';
import { ReviewFacts } from './review-facts';

interface Answer {
  request: ActionRequest | null;
  review?: Review;
  problem?: string;
}

export function ReviewDialog({ kind }: { kind: ActionKind }) {
  const { scanId, ticked } = useSummary();
  const [placement, setPlacement] = useState<Placement>({ destination: '', layout: 'keep', onClash: 'rename' });
  const [isErasing, setErasing] = useState(false);
  const request = useMemo((): ActionRequest | null => {
    if (kind === 'trash' || kind === 'erase') return { kind };
    return placement.destination ? { kind, ...placement } : null;
  }, [kind, placement]);

  const load = useCallback(async (): Promise<Answer> => {
    if (!request) return { request };
    return bridge.review(scanId, request).then(
      (review) => ({ request, review }),
      (error) => ({ request, problem: messageOf(error) }),
    );
  }, [scanId, request]);
  const { value: answer } = useLoaded(load);
  // Only a review of exactly the options on screen can be confirmed.
  const { review, problem } = answer?.request === request ? answer : {};
  const isChecking = request !== null && !review && !problem;

  const cancel = (): void => {
    if (isChecking) void bridge.cancelAction();
    closeReview();
  };
  if (review && isErasing) return <EraseDialog review={review} />;

  const words = ACTION_WORDS[kind];
  return (
    <Dialog
      title={
        review?.count === 0
          ? 'None of the ticked items can be swept this way'
          : words.question(items(review?.count ?? ticked.count))
      }
      onClose={cancel}
      buttons={
        <>
          <Button autoFocus onPress={cancel}>
            Cancel
          </Button>
          <Button
            look={kind === 'erase' ? 'danger' : 'primary'}
            isDisabled={!review?.count}
            onPress={() => (kind === 'erase' ? setErasing(true) : review && runPlan(review.planId))}
          >
            {words.button}
          </Button>
        </>
      }
    >
      {(kind === 'move' || kind === 'copy') && <DestinationForm placement={placement} onChange={setPlacement} />}
      {isChecking && (
        <>
          <ProgressBar label="Review" share={null} />
          <p className="muted">Checking each ticked item…</p>
        </>
      )}
      {problem && <Callout tone="warning">{problem}</Callout>}
      {review && <ReviewFacts review={review} />}
    </Dialog>
  );
}
