import { CircleCheck, TriangleAlert, Undo2, X } from 'lucide-react';
import { useEffect, useRef } from 'react';
import type { Receipt } from '../../shared/history';
import { visible } from '../../shared/text';
import { formatSize } from '../../shared/values/size';
import { Button } from '../ui/button';
import { shortPath } from '../ui/format';
import { dismissReceipt, undo, useAction } from './action-store';
import { ACTION_WORDS, items } from './action-words';
import { PathGroup, Reasons } from './path-list';

function headline({ operation, kind, done, destination }: Receipt): string {
  const what = done > 0 ? items(done) : 'nothing';
  if (operation === 'undo') return `Restored ${what}`;
  return ACTION_WORDS[kind].past(what) + (destination ? ` to ${shortPath(destination)}` : '');
}

function aftermath({ operation, kind, bytes, undo }: Receipt): string {
  const size = formatSize(bytes);
  if (operation === 'undo' || kind === 'move') return `${size} in all.`;
  if (kind !== 'trash') return `${size} in all. This cannot be undone.`;
  return `The ${size} will not be free until you empty the trash.${undo === 'system' ? ' Restore items from there.' : ''}`;
}

/** What the last action did. It is no dialog, so that the list beside it shows the effect. */
export function ReceiptBanner() {
  const receipt = useAction((state) => state.receipt);
  const element = useRef<HTMLElement>(null);
  useEffect(() => element.current?.focus(), [receipt]);
  if (!receipt) return null;

  const { done, donePaths, renamed, skipped, failed, notReached, stopReason } = receipt;
  const isClean = skipped.length + failed.length + notReached === 0;
  const newNames = renamed.items.map(({ to }) => to);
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
        {notReached > 0 && (
          <p>
            Stopped early: {items(notReached)} not touched. {stopReason && visible(stopReason)}
          </p>
        )}
        <Reasons outcome="failed" groups={failed} />
        <Reasons outcome="skipped" groups={skipped} />
        {renamed.count > 0 && (
          <PathGroup
            title={`${items(renamed.count)} renamed, since the name was taken`}
            count={renamed.count}
            paths={newNames}
          />
        )}
        {done > 0 && <PathGroup title="What was done" count={done} paths={donePaths} />}
      </div>
      {receipt.canUndo && (
        <Button icon={Undo2} onPress={() => undo(receipt.actionId)}>
          Undo
        </Button>
      )}
      <Button look="quiet" icon={X} aria-label="Dismiss receipt" onPress={dismissReceipt} />
    </section>
  );
}
