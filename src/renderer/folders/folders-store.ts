import { create } from 'zustand';
import type { Sweep } from '../../shared/sweep';

interface FoldersState {
  folders: string[];
  /** The one folder stands for its disk, and not for the disks that are mounted inside it. */
  isDisk: boolean;
}

export const useFolders = create<FoldersState>(() => ({ folders: [], isDisk: false }));

export function addFolders(added: string[]): void {
  if (added.length === 0) return;
  useFolders.setState(({ folders }) => ({ folders: [...new Set([...folders, ...added])], isDisk: false }));
}

export function removeFolder(removed: string): void {
  useFolders.setState(({ folders }) => ({ folders: folders.filter((folder) => folder !== removed), isDisk: false }));
}

/** A ready-made sweep as it applies to the chosen folders. */
export function inScope(sweep: Sweep): Sweep {
  return useFolders.getState().isDisk ? { ...sweep, stayOnDisk: true } : sweep;
}
