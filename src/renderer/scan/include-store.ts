import { create } from 'zustand';
import { useFolders } from '../folders/folders-store';
import { useDraft } from '../rules/draft-store';

/** The places that scans enter although the sweep stays out of them. A start folder stands for all the places in it. */
export const useInclude = create<{ include: string[] }>(() => ({ include: [] }));

export function includePlaces(include: string[]): void {
  if (include.length > 0 || useInclude.getState().include.length > 0) useInclude.setState({ include });
}

// The user chose them for one sweep of these folders. The next one starts safe again.
useDraft.subscribe(({ origin }, before) => origin !== before.origin && includePlaces([]));
useFolders.subscribe(({ folders }, before) => folders !== before.folders && includePlaces([]));
