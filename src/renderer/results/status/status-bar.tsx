import { ActionButtons } from '../../actions/action-buttons';
import { useListedSummary } from '../../list/listed-summary';
import { ProgressBar } from '../../ui/progress-bar';
import { useScan, useShowsProgress } from '../../scan/scan-store';
import { statusOf } from './status-text';

export function StatusBar() {
  const state = useScan();
  const showsProgress = useShowsProgress();
  const listed = useListedSummary();
  // For as long as the list keeps the earlier rows, their counts stay too.
  const isHeld = state.isFollowing && state.summary !== null && listed.scanId !== state.summary.scanId;
  const status = statusOf(isHeld ? { ...state, summary: listed, isOutdated: true } : state);
  if (!status) return null;

  const { summary } = state;
  const isScanning = status.word === 'Scanning' || status.word === 'Updating';
  const { comparing = null, identifying = null } = summary ?? {};
  const share = isScanning ? comparing && comparing.bytes / (comparing.totalBytes || 1) : identifying;
  const detail = !isScanning && identifying !== null ? 'Reading the type of every result…' : status.detail;
  return (
    <div className="status-bar">
      {(showsProgress || identifying !== null) && <ProgressBar label="Progress" share={share} />}
      {/* Busy keeps a screen reader from reading out ten updates a second. */}
      <div role="status" className="status" aria-label="Scan status" aria-busy={isScanning} data-word={status.word}>
        <p className="truncate">
          <strong>{status.word}</strong> <span>{status.counts}</span>{' '}
        </p>
        {detail && (
          <p className="truncate detail" title={detail}>
            {detail}
          </p>
        )}
      </div>
      {summary && <ActionButtons />}
    </div>
  );
}
