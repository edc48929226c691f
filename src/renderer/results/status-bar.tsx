import { visible } from '../../shared/text';
import { ActionButtons } from '../actions/action-buttons';
import { ProgressBar } from '../ui/progress-bar';
import { useScan } from '../scan/scan-store';
import { statusOf, type Status } from './status-text';

const START_WORDS = { waiting: 'Scanning', cancelled: 'Cancelled', failed: 'Failed' } as const;

export function StatusBar() {
  const { summary, start } = useScan();
  const status: Status | null = start
    ? { word: START_WORDS[start.state], counts: '', detail: start.state === 'failed' ? visible(start.message) : '' }
    : summary && statusOf(summary);
  if (!status) return null;

  const isScanning = status.word === 'Scanning';
  const { comparing = null, identifying = null } = summary ?? {};
  const share = isScanning ? comparing && comparing.bytes / (comparing.totalBytes || 1) : identifying;
  const detail = !isScanning && identifying !== null ? 'Reading the type of every result…' : status.detail;
  return (
    <div className="status-bar">
      {(isScanning || identifying !== null) && <ProgressBar label="Progress" share={share} />}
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
