import { create } from 'zustand';
import type { ExportFormat, ResultRow } from '../../shared/results';
import { counted } from '../../shared/text';
import { bridge } from '../bridge';
import { shortPath } from '../ui/format';
import { attempt, notify } from '../ui/notices-store';
import { useScan } from '../scan/scan-store';

/** The program that waits for the user's word before it is opened. */
export const useProgramToOpen = create<{ row: ResultRow | null }>(() => ({ row: null }));

function withScan(work: (scanId: number) => Promise<unknown>): void {
  const { summary } = useScan.getState();
  if (summary) attempt(work(summary.scanId));
  else notify('There are no results yet. Scan first.');
}

export function openRow(row: ResultRow, evenIfProgram = false): void {
  withScan(async (scanId) => {
    if ((await bridge.open(scanId, row.id, { evenIfProgram })) === 'is-program') useProgramToOpen.setState({ row });
  });
}

export function revealRow({ id }: ResultRow): void {
  withScan((scanId) => bridge.reveal(scanId, id));
}

export function copyPath({ id }: ResultRow): void {
  withScan((scanId) => bridge.copyPath(scanId, id).then(() => notify('Path copied.')));
}

export function exportResults(format: ExportFormat): void {
  withScan(async (scanId) => {
    const exported = await bridge.exportResults(scanId, format);
    if (exported) notify(`Exported ${counted(exported.count, 'result')} to ${shortPath(exported.path)}`);
  });
}
