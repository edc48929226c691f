import { stat } from 'node:fs/promises';
import { basename, dirname, resolve } from 'node:path';
import type { Opened } from '../../shared/ipc';
import { parseArguments } from '../cli/arguments';
import { selectedSweep } from '../cli/selected-sweep';
import { SWEEP_FILE_SUFFIX } from '../library/sweep-file';
import { recoverPath, resolveRealPath, resolveStartFolders } from '../disk/start-folders';
import { reasonOf } from '../disk/fs-error';
import { fsPath } from '../disk/raw-path';
import { resolveReferences } from '../scan/references';
import type { Services } from './services';

type Library = Pick<Services, 'savedSweeps' | 'resources'>;

/** Sorts paths into folders to scan, sweep files to import, and other files. One bad path does not stop the rest. */
export async function openPaths({ savedSweeps }: Library, paths: string[], areSweepFiles = false): Promise<Opened> {
  const opened: Omit<Opened, 'saved'> = { folders: [], files: [], draft: null, problems: [] };
  for (const given of paths) {
    try {
      const path = await recoverPath(given);
      const isFile = (await stat(fsPath(path)).catch(() => null))?.isDirectory() === false;
      if (!isFile) opened.folders.push(...(await resolveStartFolders([path])));
      else if (areSweepFiles || path.toLowerCase().endsWith(SWEEP_FILE_SUFFIX)) {
        const { id, sweep } = await savedSweeps.import(path);
        opened.draft = { sweep, origin: { kind: 'saved', id } };
      } else opened.files.push({ name: basename(path), folder: await resolveRealPath(dirname(path)) });
    } catch (error) {
      opened.problems.push(reasonOf(error));
    }
  }
  return { ...opened, saved: savedSweeps.all };
}

/** What the arguments of this instance, or of a second one, ask for. */
export async function openArguments(library: Library, args: string[], cwd: string): Promise<Opened> {
  let opened = await openPaths(library, []);
  try {
    const command = parseArguments(args);
    if (command.kind !== 'window') return opened;
    const folders = command.folders.map((folder) => resolve(cwd, folder));
    opened = await openPaths(library, folders);
    opened.references =
      command.against &&
      (await resolveReferences(
        command.against.map((folder) => resolve(cwd, folder)),
        opened.folders,
      ));
    const sweepFile = command.sweepFile && resolve(cwd, command.sweepFile);
    opened.draft = (await selectedSweep({ ...command, sweepFile }, library.resources)) ?? opened.draft;
  } catch (error) {
    opened.problems.push(reasonOf(error));
  }
  return opened;
}
