import './receipt.css';
import { CircleCheck, TriangleAlert, Undo2, X } from 'lucide-react';
import { useEffect, useRef } from 'react';
import type { Receipt } from '../../shared/history';
import { visible } from '../../shared/text';
import { dismissReceipt, useAction } from '../actions/action-store';
import { items } from '../actions/action-words';
import { PathGroup, Reasons } from '../actions/path-list';
import { Button } from '../ui/controls/button';
import { isOverlayOpen } from '../ui/overlays/dialog';
import { shortPath } from '../ui/format';
import { showHistory, undo } from './history-store';
import { aftermath, headline } from './receipt-words';
import { FreeButton } from './waiting';

/** Ctrl+Z undoes the action, unless it is pressed in a field or in the rules, which have an undo of their own. */
function useUndoKey(receipt: Receipt | null): void {
  useEffect(() => {
    if (!receipt?.canUndo) return;
    const onKeyDown = (event: KeyboardEvent): void => {
      const { key, ctrlKey, metaKey, shiftKey, altKey, repeat, target } = event;
      if (key.toLowerCase() !== 'z' || !(ctrlKey || metaKey) || shiftKey || altKey || repeat) return;
      const isEditing = target instanceof Element && target.closest('input:not([type=checkbox]), .rules-panel');
      if (isEditing || isOverlayOpen()) return;
      event.preventDefault();
      undo(receipt.actionId);
    };
    // In the capture phase, because React Aria's controls keep their key events to themselves.
    window.addEventListener('keydown', onKeyDown, true);
    return () => window.removeEventListener('keydown', onKeyDown, true);
  }, [receipt]);
}

function Details({ receipt }: { receipt: Receipt }) {
  const { actionId, kind, operation, done, donePaths, renamed, notReached, stopReason, ownTrashes } = receipt;
  return (
    <>
      {notReached > 0 && <p>Stopped early: {items(notReached)} not touched.</p>}
      {stopReason && <p>{visible(stopReason)}.</p>}
      {receipt.isRecordSpare && (
        <p>
          The disk is full, so the record of this is in the temporary folder until there is room. A restart may lose it.
        </p>
      )}
      {ownTrashes[0] && (
        <p className="muted">
          Now in {shortPath(ownTrashes[0])}
          {ownTrashes.length > 1 && ' and other folders, which History names'}.
        </p>
      )}
      <Reasons outcome="failed" groups={receipt.failed} />
      <Reasons outcome={operation === 'undo' && kind === 'copy' ? 'left alone' : 'skipped'} groups={receipt.skipped} />
      <Reasons outcome="done, with a note" groups={receipt.notes} />
      {renamed.count > 0 && (
        <PathGroup
          title={`${items(renamed.count)} renamed, since the name was taken`}
          count={renamed.count}
          paths={renamed.items.map(({ to }) => to)}
        />
      )}
      {done > 0 && (
        <PathGroup title="What was done" count={done} paths={donePaths}>
          {done > donePaths.length && (
            <Button look="link" onPress={() => showHistory(operation === 'free' ? null : actionId)}>
              Show all in History
            </Button>
          )}
        </PathGroup>
      )}
    </>
  );
}

/** What the last action did. It is no dialog, so that the list beside it shows the effect. */
export function ReceiptBanner() {
  const receipt = useAction((state) => state.receipt);
  const element = useRef<HTMLElement>(null);
  useEffect(() => element.current?.focus(), [receipt]);
  useUndoKey(receipt);
  if (!receipt) return null;

  const { actionId, kind, operation, done, skipped, failed, notReached, stopReason, canUndo } = receipt;
  const isClean = skipped.length + failed.length + notReached === 0 && !stopReason;
  return (
    <section
      ref={element}
      className="receipt"
      aria-label="Receipt"
      aria-describedby="receipt-text"
      data-clean={isClean}
      tabIndex={-1}
    >
      {isClean ? <CircleCheck /> : <TriangleAlert />}
      <div className="receipt-text" id="receipt-text">
        <p>
          <strong>{headline(receipt)}.</strong> {done > 0 && <span className="muted">{aftermath(receipt)}</span>}
        </p>
        <Details receipt={receipt} />
      </div>
      {canUndo && (
        <Button icon={Undo2} onPress={() => undo(actionId)}>
          Undo
        </Button>
      )}
      {canUndo && kind === 'trash' && operation === 'action' && <FreeButton actionIds={[actionId]} />}
      <Button look="quiet" icon={X} aria-label="Dismiss receipt" onPress={dismissReceipt} />
    </section>
  );
}
