import './history.css';
import { ArrowLeft, Copy, FolderInput, History, OctagonX, Trash2, Undo2 } from 'lucide-react';
import { useId } from 'react';
import type { HistoryEntry } from '../../shared/history';
import { formatCount, visible } from '../../shared/text';
import { formatSize } from '../../shared/values/size';
import { undo, useAction } from '../actions/action-store';
import { ACTION_WORDS, items } from '../actions/action-words';
import { PathGroup } from '../actions/path-list';
import { ReceiptBanner } from '../actions/receipt-banner';
import { bridge } from '../bridge';
import { useNavigation } from '../navigation/navigation-store';
import { SidebarButton } from '../navigation/sidebar-button';
import { Button } from '../ui/button';
import { Callout } from '../ui/callout';
import { EmptyState } from '../ui/empty-state';
import { formatDate, shortPath } from '../ui/format';
import { system } from '../ui/system';
import { useLoaded } from '../ui/use-loaded';

const ICONS = { trash: Trash2, move: FolderInput, copy: Copy, erase: OctagonX };

const STATE_BADGES: Record<HistoryEntry['state'], { text: string; tone: string } | null> = {
  done: null,
  cancelled: { text: 'Cancelled', tone: '' },
  interrupted: { text: 'Interrupted', tone: 'warning' },
  'partly-undone': { text: 'Partly undone', tone: 'warning' },
  undone: { text: 'Undone', tone: 'accent' },
};

const NAMES_SHOWN = 3;

/** Enough to tell one action from another at a glance. */
function namesOf({ paths, count }: HistoryEntry): string {
  const names = paths
    .slice(0, NAMES_SHOWN)
    .map((path) => visible(path.split(system.platform === 'win32' ? '\\' : '/').at(-1) ?? path));
  return names.join(', ') + (count > names.length ? ` and ${formatCount(count - names.length)} more` : '');
}

function Entry({ entry }: { entry: HistoryEntry }) {
  const { kind, count, destination, state } = entry;
  const Icon = ICONS[kind];
  const badge = STATE_BADGES[state];
  const titleId = useId();
  const facts = `${formatDate(Date.parse(entry.startedAt))} · ${formatSize(entry.bytes)} · from ${entry.startFolders.map(shortPath).join(', ')}`;
  return (
    <li className="history-entry" data-kind={kind}>
      <Icon />
      <div className="spacer">
        <h2 id={titleId}>
          {ACTION_WORDS[kind].past(items(count))}
          {destination && ` to ${shortPath(destination)}`}{' '}
          {badge && <span className={`badge ${badge.tone}`}>{badge.text}</span>}
        </h2>
        <p className="muted facts">{facts}</p>
        {count > 0 && <PathGroup title={namesOf(entry)} count={count} paths={entry.paths} />}
      </div>
      {entry.undo === 'never' && <span className="muted">Cannot be undone</span>}
      {entry.undo === 'system' && <span className="muted">Restore from the system’s trash</span>}
      {entry.undo === 'here' && state !== 'undone' && (count > 0 || state === 'interrupted') && (
        <Button icon={Undo2} aria-describedby={titleId} onPress={() => undo(entry.actionId)}>
          Undo
        </Button>
      )}
    </li>
  );
}

export function HistoryPage() {
  const isBusy = useAction(({ progress }) => progress !== null);
  const { value: history, problem } = useLoaded(bridge.history, isBusy);
  return (
    <>
      <div className="page-header history-header">
        <SidebarButton />
        <div className="spacer page-title">
          <h1>History</h1>
        </div>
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
      <ReceiptBanner />
    </>
  );
}
