import { useState, type ReactNode } from 'react';
import { formatSize } from '../../shared/values/size';
import { Button } from '../ui/controls/button';
import { Callout } from '../ui/callout';
import { Dialog } from '../ui/overlays/dialog';
import { Toggle } from '../ui/controls/toggle';
import { items } from './action-words';

interface ConfirmationProps {
  count: number;
  /** What erasing them frees. */
  gain: number;
  /** As in "from the trash". */
  where?: string;
  onErase: () => void;
  onClose: () => void;
  children?: ReactNode;
}

/** The last question before anything is erased. A double click or a held Enter cannot get through it. */
export function EraseConfirmation({ count, gain, where, onErase, onClose, children }: ConfirmationProps) {
  const [isUnderstood, setUnderstood] = useState(false);
  return (
    <Dialog
      role="alertdialog"
      title="There is no way back"
      onClose={onClose}
      buttons={
        <>
          <Button autoFocus onPress={onClose}>
            Cancel
          </Button>
          <Button look="danger" isDisabled={!isUnderstood || count === 0} onPress={onErase}>
            Erase {items(count)}
          </Button>
        </>
      }
    >
      <Callout tone="danger">
        {items(count)} will be erased{where && ` ${where}`}, which frees{' '}
        {gain > 0 ? `up to ${formatSize(gain)}` : 'no space'}. Neither the trash nor Undo can bring anything back.
      </Callout>
      {children}
      <Toggle isOn={isUnderstood} onChange={setUnderstood}>
        I understand that this cannot be undone
      </Toggle>
    </Dialog>
  );
}
