import { resolveStartFolders } from '../disk/start-folders';

/** The real paths of the folders to compare with. Rejects if one is missing, or is itself to be scanned. */
export async function resolveReferences(paths: string[], startFolders: string[]): Promise<string[]> {
  const references = await resolveStartFolders(paths);
  const same = references.find((folder) => startFolders.includes(folder));
  if (same) throw new Error(`Cannot compare "${same}" with itself`);
  return references;
}
