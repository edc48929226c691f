import type { BrowserWindow } from 'electron';

const NONE = -1;
const INDETERMINATE = 2;

let shown = NONE;

/** Shows a share from 0 to 1, or work of unknown length, on the app's icon. Null clears it. */
export function showProgress(window: BrowserWindow, progress: number | 'unknown' | null): void {
  const value = progress === 'unknown' ? INDETERMINATE : progress === null ? NONE : Math.min(1, +progress.toFixed(2));
  if (value !== shown && !window.isDestroyed()) window.setProgressBar((shown = value));
}
