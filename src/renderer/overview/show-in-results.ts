import { flushSync } from 'react-dom';
import { NOT_NARROWED, type View } from '../../shared/results';
import { changeView, useScan } from '../scan/scan-store';
import { showTab } from '../navigation/navigation-store';

/** Narrows the list to one part of the overview, within the folder that the overview shows, and goes to the list. */
export function showInResults(part: Partial<View>): void {
  const { folder } = useScan.getState().view;
  changeView({ ...NOT_NARROWED, folder: folder && { ...folder, direct: false }, ...part });
  flushSync(() => showTab('results'));
  document.querySelector<HTMLElement>('.results-grid')?.focus();
}
