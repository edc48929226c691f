import { create } from 'zustand';
import type { ActionKind, ActionProgress, Layout, RunOptions } from '../../shared/actions';
import type { Receipt } from '../../shared/history';
import type { Activity } from '../../shared/ipc';
import type { Target } from '../../shared/results';
import { bridge } from '../bridge';
import { useScan, whyNoAction } from '../scan/scan-store';
import { attempt, notify } from '../ui/overlays/notices-store';

interface ReviewOptions {
  /** In place of the ticked rows. */
  only?: Target;
  /** What Move or Copy starts with. */
  layout?: Layout;
  /** What a rename starts with. */
  name?: string;
}

/** A review that is open. */
export interface Reviewing extends ReviewOptions {
  kind: ActionKind;
  dialogId: number;
  /** The results that `only` is one of. */
  scanId: number;
}

interface ActionState {
  reviewing: Reviewing | null;
  progress: ActionProgress | null;
  receipt: Receipt | null;
}

export const useAction = create<ActionState>(() => ({ reviewing: null, progress: null, receipt: null }));

export function beginReview(kind: ActionKind, options: ReviewOptions = {}): void {
  const { summary } = useScan.getState();
  const obstacle = whyNoAction();
  if (!summary || !(options.only ?? summary.ticked.count)) notify('Tick some results first.');
  else if (obstacle) notify(obstacle);
  // The time, since a count would start again in a window that comes back after a crash.
  else useAction.setState({ reviewing: { kind, dialogId: Date.now(), scanId: summary.scanId, ...options } });
}

export function beginRename({ target, name }: { target: Target; name: string }): void {
  if (target.kind === 'row') beginReview('rename', { only: target, name });
}

export function closeReview(): void {
  useAction.setState({ reviewing: null });
}

export function runPlan(planId: number, options: RunOptions = {}): void {
  closeReview();
  attempt(bridge.runAction(planId, options));
}

export function takeActivity(activity: Activity | null): void {
  if (activity?.state === 'running') return useAction.setState({ progress: activity.progress });
  useAction.setState(({ receipt }) => ({ progress: null, receipt: activity?.receipt ?? receipt }));
}

export function dismissReceipt(): void {
  useAction.setState({ receipt: null });
}

// A receipt belongs with the results that it came from. History keeps the action.
useScan.subscribe(({ round }, before) => round !== before.round && dismissReceipt());
