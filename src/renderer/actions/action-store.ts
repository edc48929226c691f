import { create } from 'zustand';
import type { ActionKind, ActionProgress } from '../../shared/actions';
import type { Receipt } from '../../shared/history';
import type { Activity } from '../../shared/ipc';
import { bridge } from '../bridge';
import { useScan } from '../scan/scan-store';
import { attempt, notify } from '../ui/notices-store';

interface ActionState {
  /** The kind of action whose review is open. */
  reviewing: ActionKind | null;
  progress: ActionProgress | null;
  receipt: Receipt | null;
}

export const useAction = create<ActionState>(() => ({ reviewing: null, progress: null, receipt: null }));

export function beginReview(kind: ActionKind): void {
  const { summary } = useScan.getState();
  if (!summary?.ticked.count) notify('Tick some results first.');
  else if (!summary.end) notify('Wait for the scan to end, or cancel it. What it has found so far can be swept.');
  else useAction.setState({ reviewing: kind });
}

export function closeReview(): void {
  useAction.setState({ reviewing: null });
}

export function runPlan(planId: number): void {
  closeReview();
  attempt(bridge.runAction(planId));
}

export function undo(actionId: string): void {
  attempt(bridge.undo(actionId));
}

export function takeActivity(activity: Activity | null): void {
  if (activity?.state === 'running') return useAction.setState({ progress: activity.progress });
  useAction.setState(({ receipt }) => ({ progress: null, receipt: activity?.receipt ?? receipt }));
  // The row whose details were shown may be gone.
  useScan.setState({ active: null });
}

export function dismissReceipt(): void {
  useAction.setState({ receipt: null });
}

// A receipt belongs with the results that it came from. History keeps the action.
useScan.subscribe(({ summary }, before) => summary?.scanId !== before.summary?.scanId && dismissReceipt());
