import { flushSync } from 'react-dom';
import type { Part } from '../../shared/overview';
import { NOT_NARROWED, type View } from '../../shared/results';
import { beginReview } from '../actions/action-store';
import type { GridCommand } from '../list/grid-keys';
import { copyPath, itemOf, revealItem, type Item } from '../list/item-commands';
import { showTab } from '../navigation/navigation-store';
import { focusResults } from '../results/results-focus';
import { changeView, tick, useScan } from '../scan/scan-store';

/** Narrows the list to one part of the overview, within the folder that the overview shows, and goes to the list. */
export function showInResults(part: Partial<View>): void {
  const { folder } = useScan.getState().view;
  changeView({ ...NOT_NARROWED, folder: folder && { ...folder, direct: false }, ...part });
  flushSync(() => showTab('results'));
  focusResults();
}

/** Has the tree and the map show one folder, or with null the whole scan. */
export function goInto(id: number | null, path: string): void {
  changeView({ ...NOT_NARROWED, folder: id === null ? null : { id, path, direct: false } });
}

/** A folder that is partly ticked loses its ticks, which is the safer guess, and the only way back past a locked row. */
export function toggleTick({ target, ticks }: Part): void {
  tick({ ...target, ticked: ticks === 'none' });
}

export function itemOfPart(scanId: number, { target, name, ticks, row }: Part): Item {
  return row ? itemOf(row) : { scanId, target, name, kind: 'folder', ticked: ticks === 'all', lock: null };
}

export type ShowMenu = (part: Part, x: number, y: number) => void;

/** The keys that mean the same on a line of the tree and on a block of the map as on a row of the list. */
export function runOnPart(
  scanId: number,
  part: Part,
  { kind }: GridCommand,
  element: Element | null,
  showMenu: ShowMenu,
): void {
  if (kind === 'toggle') toggleTick(part);
  if (kind === 'reveal') revealItem(itemOfPart(scanId, part));
  if (kind === 'copy') copyPath(itemOfPart(scanId, part));
  if (kind === 'trash') beginReview('trash');
  if (kind === 'tick-all') tick({ kind: 'shown', ticked: true });
  if (kind === 'invert') tick({ kind: 'invert' });
  const box = element?.getBoundingClientRect();
  if (kind === 'menu' && box) showMenu(part, box.left + 32, box.top + 24);
}
