import { create } from 'zustand';

export const useFolders = create<{ folders: string[] }>(() => ({ folders: [] }));

export function addFolders(added: string[]): void {
  if (added.length > 0) useFolders.setState(({ folders }) => ({ folders: [...new Set([...folders, ...added])] }));
}

export function removeFolder(removed: string): void {
  useFolders.setState(({ folders }) => ({ folders: folders.filter((folder) => folder !== removed) }));
}
