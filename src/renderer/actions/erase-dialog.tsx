import { useState } from 'react';
import type { Review } from '../../shared/actions';
import { formatSize } from '../../shared/values/size';
import { Button } from '../ui/button';
import { Callout } from '../ui/callout';
import { Dialog } from '../ui/dialog';
import { Toggle } from '../ui/toggle';
import { closeReview, runPlan } from './action-store';
import { items } from './action-words';

/** The second confirmation. A double click or a held Enter cannot get through it. */
export function EraseDialog({ review }: { review: Review }) {
  const [isUnderstood, setUnderstood] = useState(false);
  return (
    <Dialog
      role="alertdialog"
      title="There is no way back"
      onClose={closeReview}
      buttons={
        <>
          <Button autoFocus onPress={closeReview}>
            Cancel
          </Button>
          <Button look="danger" isDisabled={!isUnderstood} onPress={() => runPlan(review.planId)}>
            Erase {items(review.count)}
          </Button>
        </>
      }
    >
      <Callout tone="danger">
        {items(review.count)}, {formatSize(review.bytes)} in all, will be erased. Neither the trash nor Undo can bring
        anything back.
      </Callout>
      <Toggle isOn={isUnderstood} onChange={setUnderstood}>
        I understand that this cannot be undone
      </Toggle>
    </Dialog>
  );
}
