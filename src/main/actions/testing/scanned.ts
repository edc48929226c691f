import { join } from 'node:path';
import { Entry } from '../../walker/entry';
import { measureFolder } from '../../measure/measure-folder';

/** The items that a scan of `startFolder` would give for these paths below it. Their ids count from 0. */
export function scanned(startFolder: string, relativePaths: string[]) {
  return relativePaths.map((relativePath, id) => {
    const entry = Entry.find(join(startFolder, relativePath));
    const { path, kind } = entry;
    const { size, mtimeMs } = entry.stat();
    const { bytes, fingerprint } = kind === 'folder' ? measureFolder(entry) : { bytes: size, fingerprint: 0 };
    const facts = { kind, ...entry.identity(), size: bytes, modified: mtimeMs, fingerprint };
    return { id, path, relativePath, startFolder, ...facts };
  });
}
