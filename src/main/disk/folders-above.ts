import { dirname } from 'node:path';

/** The folders that hold an item, from its own up to the root. */
export function foldersAbove(path: string): string[] {
  const folders = [];
  for (let folder = dirname(path); folder !== path; path = folder, folder = dirname(path)) folders.push(folder);
  return folders;
}
