import './history.css';
import { ArrowLeft, Eraser, History } from 'lucide-react';
import { formatSize } from '../../shared/values/size';
import { useNavigation } from '../navigation/navigation-store';
import { SidebarButton } from '../navigation/sidebar-button';
import { Button } from '../ui/controls/button';
import { Callout } from '../ui/callout';
import { EmptyState } from '../ui/empty-state';
import { shortPath } from '../ui/format';
import { Entry } from './history-entry';
import { beginFreeing, useHistory } from './history-store';
import { PastItems } from './past-items';
import { ReceiptBanner } from './receipt-banner';
import { useWaiting } from './waiting';

function PastActions() {
  const { history, problem } = useHistory();
  const waiting = useWaiting();
  return (
    <>
      <div className="page-header history-header">
        <SidebarButton />
        <div className="spacer page-title">
          <h1>History</h1>
        </div>
        {waiting.actionIds.length > 1 && (
          <Button icon={Eraser} onPress={() => beginFreeing(waiting.actionIds)}>
            Free all {formatSize(waiting.gain)}…
          </Button>
        )}
        <Button icon={ArrowLeft} onPress={() => useNavigation.setState({ page: 'sweep' })}>
          Back to the sweep
        </Button>
      </div>
      <div className="history">
        {problem && <Callout tone="warning">{problem}</Callout>}
        {history?.unreadable.map(({ path, reason }) => (
          <Callout key={path} tone="warning">
            The record {shortPath(path)} cannot be read, and was left as it is. {reason}.
          </Callout>
        ))}
        {history?.entries.length === 0 && (
          <EmptyState
            icon={History}
            title="Nothing swept yet"
            hint="Tick some results and move them to the trash. Every action is recorded here, where you can undo it."
          />
        )}
        <ul aria-label="Past actions">
          {history?.entries.map((entry) => (
            <Entry key={entry.actionId} entry={entry} />
          ))}
        </ul>
      </div>
    </>
  );
}

export function HistoryPage() {
  const shown = useHistory(({ history, shownActionId }) =>
    history?.entries.find(({ actionId }) => actionId === shownActionId),
  );
  return (
    <>
      {shown ? <PastItems key={shown.actionId} entry={shown} /> : <PastActions />}
      <ReceiptBanner />
    </>
  );
}
