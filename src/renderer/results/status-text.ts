import type { ScanSummary } from '../../shared/results';
import { RESULT_CAPACITY } from '../../shared/scan';
import { counted, formatCount, visible } from '../../shared/text';
import { formatSize } from '../../shared/values/size';
import { formatElapsed, shortPath } from '../ui/format';

export interface Status {
  word: 'Scanning' | 'Finished' | 'Cancelled' | 'Stopped' | 'Failed';
  counts: string;
  /** The second line. */
  detail: string;
}

const PARTIAL = 'These results are partial.';

export function statusOf(summary: ScanSummary): Status {
  const { end, matches, items, elapsedMs, comparing, currentFolder, sweep, unreadable } = summary;
  const found = `${counted(matches.count, 'match', 'matches')}, ${formatSize(matches.bytes)}`;
  const counts = `${found}, in ${counted(items, 'item')}, ${formatElapsed(elapsedMs)}`;
  if (!end) {
    const compared =
      comparing && `Comparing content: ${formatSize(comparing.bytes)} of ${formatSize(comparing.totalBytes)}`;
    return { word: 'Scanning', counts, detail: compared ?? shortPath(currentFolder) };
  }
  switch (end.state) {
    case 'finished': {
      const detail = unreadable > 0 ? `${counted(unreadable, 'place')} could not be read. See Skipped.` : '';
      return { word: 'Finished', counts, detail };
    }
    case 'cancelled':
      return { word: 'Cancelled', counts, detail: PARTIAL };
    case 'failed':
      return { word: 'Failed', counts, detail: `${visible(end.message)}. ${PARTIAL}` };
    case 'stopped': {
      const why = {
        stopWhen: 'The stop rule matched',
        maxResults: `Reached the limit of ${counted(sweep.maxResults ?? 0, 'result')} at`,
        capacity: `A scan holds at most ${formatCount(RESULT_CAPACITY)} results; narrow the rules. It stopped at`,
      };
      return { word: 'Stopped', counts, detail: `Partial results. ${why[end.cause]} ${shortPath(end.path)}` };
    }
  }
}
