import { create } from 'zustand';
import type { ItemKind } from '../../shared/item';
import type { Lock, ResultRow, Target } from '../../shared/results';
import { beginRename } from '../actions/action-store';
import { bridge } from '../bridge';
import { attempt, notify } from '../ui/overlays/notices-store';

/** What a menu or a key acts on: a row of the list, or a file or folder of the tree and the map. */
export interface Item {
  scanId: number;
  target: Target;
  name: string;
  kind: ItemKind;
  ticked: boolean;
  lock: Lock | null;
}

export const LOCK_WORDS: Record<Lock, string> = {
  kept: 'It is on your keep list',
  'holds-kept': 'It holds something on your keep list',
};

export function itemOf({ scanId, id, name, kind, ticked, lock }: ResultRow): Item {
  return { scanId, target: { kind: 'row', id }, name, kind, ticked, lock };
}

export const pathOf = ({ scanId, target }: Item): Promise<string> => bridge.resultPath(scanId, target);

/** The program that waits for the user's word before it is opened. */
export const useProgramToOpen = create<{ item: Item | null }>(() => ({ item: null }));

export function openItem(item: Item, evenIfProgram = false): void {
  const opened = bridge.open(item.scanId, item.target, { evenIfProgram });
  attempt(opened.then((outcome) => outcome === 'is-program' && useProgramToOpen.setState({ item })));
}

export function revealItem({ scanId, target }: Item): void {
  attempt(bridge.reveal(scanId, target));
}

export function renameItem(item: Item): void {
  if (item.lock) notify(`${LOCK_WORDS[item.lock]}, so it cannot be renamed.`);
  else beginRename(item);
}

export function copyPath({ scanId, target }: Item): void {
  attempt(bridge.copyPath(scanId, target).then(() => notify('Path copied.')));
}
