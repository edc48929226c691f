import { flushSync } from 'react-dom';
import type { Command } from '../../shared/ipc';
import { beginReview } from '../actions/action-store';
import { showHistory } from '../history/show-history';
import { exportDraft, newSweep, saveDraft } from '../library/library-store';
import { exportResults } from '../results/row-commands';
import { cancelScan, startScan } from '../results/scan-store';
import { requireValidDraft } from '../rules/draft-store';
import { chooseFolders, importSweeps } from './open';
import { showTab, useShell } from './shell-store';

/** What the items of the native menu do. */
export const COMMANDS: Record<Command, () => void> = {
  'add-folder': chooseFolders,
  'new-sweep': newSweep,
  'save-sweep': () => saveDraft(),
  'import-sweep': importSweeps,
  'export-sweep': exportDraft,
  'export-results': () => exportResults('csv'),
  scan: startScan,
  cancel: cancelScan,
  find() {
    flushSync(() => showTab('results'));
    document.querySelector<HTMLInputElement>('.quick-filter input')?.select();
  },
  explain: () => useShell.setState({ isExplaining: requireValidDraft() }),
  trash: () => beginReview('trash'),
  'show-results': () => showTab('results'),
  'show-overview': () => showTab('overview'),
  'show-skipped': () => showTab('skipped'),
  'show-history': showHistory,
};
