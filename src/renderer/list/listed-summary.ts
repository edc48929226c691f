import { create } from 'zustand';
import type { ScanSummary } from '../../shared/results';
import { QUIET_MS } from '../../shared/scan';
import { NO_SCAN } from '../scan/no-scan';
import { useScan } from '../scan/scan-store';

/** For a scan that was asked for. One that is not whole and sorted by then is shown as it comes. */
const HOLD_MS = 250;

const useListed = create<{ summary: ScanSummary | null }>(() => ({ summary: useScan.getState().summary }));

/**
 * The summary of the scan whose rows the list draws. As results follow typing, the old rows stay until the new ones are
 * in order, so the list does not empty and fill at every key.
 */
export const useListedSummary = (): ScanSummary => useListed(({ summary }) => summary ?? NO_SCAN);

let holding: number | undefined;

function catchUp(): void {
  clearTimeout(holding);
  holding = undefined;
  useListed.setState({ summary: useScan.getState().summary });
}

useScan.subscribe(({ summary, isFollowing }) => {
  const listed = useListed.getState().summary;
  if (!summary || summary === listed) return;
  const replacesRows = listed?.end && listed.scanId !== summary.scanId && listed.sweep.name === summary.sweep.name;
  if (replacesRows && listed.shown > 0 && !(summary.end && summary.isSorted)) {
    holding ??= window.setTimeout(catchUp, isFollowing ? QUIET_MS : HOLD_MS);
  } else catchUp();
});
