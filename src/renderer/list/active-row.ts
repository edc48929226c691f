import { create } from 'zustand';
import type { ResultRow } from '../../shared/results';
import { bridge } from '../bridge';
import { useScan } from '../scan/scan-store';
import { attempt } from '../ui/overlays/notices-store';

export interface ActiveRow {
  row: ResultRow;
  position: number;
}

/** The row that the keyboard is on and the details show. It follows its file through sorting, renaming and new scans. */
export const useActiveRow = create<{ active: ActiveRow | null; reveals: number }>(() => ({ active: null, reveals: 0 }));

export function setActiveRow(active: ActiveRow | null): void {
  useActiveRow.setState({ active });
}

/** Scrolls the results to it, after it was moved from outside them. */
export function revealActiveRow(): void {
  useActiveRow.setState(({ reveals }) => ({ reveals: reveals + 1 }));
}

async function findAgain(scanId: number, isComplete: boolean): Promise<void> {
  const asked = useActiveRow.getState().active?.row;
  if (!asked) return;
  const found = await bridge.locate(scanId, asked);
  const current = useActiveRow.getState().active?.row;
  const hasMovedOn = current?.scanId !== asked.scanId || current.id !== asked.id;
  if (hasMovedOn || useScan.getState().summary?.scanId !== scanId) return;
  // A new scan that is still running may yet find it.
  if (found || isComplete || asked.scanId === scanId) setActiveRow(found);
}

useScan.subscribe(({ summary }, before) => {
  if (summary?.sweep.name !== before.summary?.sweep.name) setActiveRow(null);
  else if (summary && summary !== before.summary)
    attempt(findAgain(summary.scanId, summary.end !== null && summary.isSorted));
});
