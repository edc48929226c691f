import { create } from 'zustand';
import { DEFAULT_VIEW, type ResultRow, type ScanSummary, type TickChange, type View } from '../../shared/results';
import { bridge } from '../bridge';
import { useFolders } from '../folders/folders-store';
import { haveSameRules, requireValidDraft, useDraft } from '../rules/draft-store';
import { showTab, useNavigation } from '../navigation/navigation-store';
import { attempt, messageOf, notify } from '../ui/notices-store';

interface ScanState {
  summary: ScanSummary | null;
  /** Between the press of Scan and the first summary; or why that never came. */
  start: { state: 'waiting' } | { state: 'cancelled' } | { state: 'failed'; message: string } | null;
  /** The view that was last asked for. The main process follows a moment later. */
  view: View;
  /** The row that the keyboard is on and the details pane shows. */
  active: { row: ResultRow; position: number } | null;
}

export const useScan = create<ScanState>(() => ({ summary: null, start: null, view: DEFAULT_VIEW, active: null }));

/** For components that are rendered only while there is a scan. */
export const useSummary = (): ScanSummary => useScan(({ summary }) => summary!);

const isScanning = ({ summary, start }: ScanState): boolean => start?.state === 'waiting' || summary?.end === null;
export const useIsScanning = (): boolean => useScan(isScanning);

/** Whether the rules or the folders on screen are no longer those that the results came from. */
export function useIsOutdated(): boolean {
  const { sweep } = useDraft();
  const { folders } = useFolders();
  return useScan(
    ({ summary }) =>
      summary !== null &&
      !(haveSameRules(summary.sweep, sweep) && summary.startFolders.join('\0') === folders.join('\0')),
  );
}

export function takeSummary(summary: ScanSummary): void {
  const current = useScan.getState().summary;
  if (!current || summary.scanId > current.scanId)
    useScan.setState({ summary, start: null, view: summary.view, active: null });
  else if (summary.scanId === current.scanId && summary.revision >= current.revision) useScan.setState({ summary });
}

let starts = 0;

export function startScan(): void {
  const { folders } = useFolders.getState();
  if (folders.length === 0) return notify('Add a folder to scan first.');
  const { page, tab } = useNavigation.getState();
  if (page !== 'sweep' || tab === 'skipped') showTab(tab === 'skipped' ? 'results' : tab);
  if (!requireValidDraft()) return;
  useScan.setState({ start: { state: 'waiting' } });
  const number = ++starts;
  bridge.scan(folders, useDraft.getState().sweep).then(takeSummary, (error) => {
    const isAwaited = number === starts && useScan.getState().start?.state === 'waiting';
    if (isAwaited) useScan.setState({ start: { state: 'failed', message: messageOf(error) } });
  });
}

export function cancelScan(): void {
  const state = useScan.getState();
  if (!isScanning(state)) return;
  if (state.start) useScan.setState({ start: { state: 'cancelled' } });
  attempt(bridge.cancelScan());
}

export function changeView(change: Partial<View>): void {
  const { summary, view: before } = useScan.getState();
  if (!summary) return;
  const view = { ...before, ...change };
  useScan.setState({ view, active: null });
  attempt(bridge.show(summary.scanId, view));
}

export function tick(change: TickChange): void {
  const { summary } = useScan.getState();
  if (summary) attempt(bridge.tick(summary.scanId, change));
}
