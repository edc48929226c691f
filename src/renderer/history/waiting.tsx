import './history.css';
import { Eraser, Trash2 } from 'lucide-react';
import { useEffect } from 'react';
import { formatSize } from '../../shared/values/size';
import { Button, type ButtonProps } from '../ui/controls/button';
import { beginFreeing, followHistory, showHistory, useHistory } from './history-store';

/* What earlier sweeps put in a trash, and is still there. */

export function useWaiting(): { actionIds: string[]; count: number; gain: number } {
  const entries = useHistory((state) => state.history)?.entries.filter(({ waiting }) => waiting.count > 0) ?? [];
  return {
    actionIds: entries.map(({ actionId }) => actionId),
    count: entries.reduce((sum, { waiting }) => sum + waiting.count, 0),
    gain: entries.reduce((sum, { waiting }) => sum + waiting.gain, 0),
  };
}

export function FreeButton({ actionIds, ...props }: { actionIds: string[] } & ButtonProps) {
  return (
    <Button icon={Eraser} onPress={() => beginFreeing(actionIds)} {...props}>
      Free the space…
    </Button>
  );
}

/** A line with the total, and the button that frees it all. */
export function WaitingInTrash() {
  const { actionIds, count, gain } = useWaiting();
  if (count === 0) return null;
  return (
    <div className="waiting-line">
      <Trash2 />
      <p className="spacer">
        <strong>{formatSize(gain)}</strong> of earlier sweeps waits in the trash.
      </p>
      <FreeButton actionIds={actionIds} />
    </div>
  );
}

/** For the sidebar, which is always there, so this is also what keeps History up to date. */
export function WaitingItem() {
  useEffect(followHistory, []);
  const { count, gain } = useWaiting();
  if (count === 0) return null;
  return (
    <button type="button" className="side-item" onClick={() => showHistory()}>
      <Trash2 />
      <span className="spacer truncate">In the trash</span>
      <span className="waiting-size number muted">{formatSize(gain)}</span>
    </button>
  );
}
