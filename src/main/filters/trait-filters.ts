import { accessSync, constants } from 'node:fs';
import type { Trait } from '../../shared/sweep';
import { isMislabelled } from '../content/mislabelled';
import { typeOf } from '../content/type-of';
import { DirectoryWalker, type Filter } from '../walker/directory-walker';
import type { Entry } from '../walker/entry';
import { isCloudOnly } from '../disk/disk-size';
import { errorCode } from '../disk/fs-error';
import { fsPath } from '../disk/raw-path';
import { placeOf } from '../places/place-of';
import type { FilterContext } from './filter-context';
import { siftByKind, withSifter } from './sifters';

const holdsOnlyFolders = (entries: Entry[] | null): boolean => entries?.every(({ kind }) => kind === 'folder') ?? false;

class EmptinessProbe extends DirectoryWalker<never> {
  isEmpty = true;

  constructor(private readonly checkpoint: () => void) {
    super();
  }

  protected override handleDirectory(directory: Entry): boolean {
    this.checkpoint();
    return (this.isEmpty &&= holdsOnlyFolders(directory.children()));
  }
}

function isEmptyFolder(folder: Entry, context: FilterContext): boolean {
  // Nearly every folder fails here, on a listing that the scan needs anyway.
  if (!holdsOnlyFolders(folder.children())) return false;
  const probe = new EmptinessProbe(() => context.checkpoint(folder));
  probe.walk(folder.asStart());
  return probe.isEmpty;
}

function isUnreadable(entry: Entry): boolean {
  if (entry.kind === 'link') return false;
  try {
    accessSync(fsPath(entry.path), constants.R_OK | (entry.kind === 'folder' ? constants.X_OK : 0));
    return false;
  } catch (error) {
    return errorCode(error) === 'EACCES' || errorCode(error) === 'EPERM';
  }
}

export function traitFilter(trait: Trait, context: FilterContext): Filter {
  switch (trait) {
    case 'file':
    case 'folder':
    case 'link':
      return withSifter((entry) => entry.kind === trait, siftByKind(trait));
    case 'brokenLink':
      // A link whose target we may not look at is not known to be broken.
      return (entry) => entry.kind === 'link' && entry.target() === null && entry.error === null;
    case 'hidden':
      return (entry) => entry.name.startsWith('.');
    case 'empty':
      return (entry) =>
        entry.kind === 'folder' ? isEmptyFolder(entry, context) : entry.kind === 'file' && entry.stat()?.size === 0;
    case 'readOnly':
      return (entry) => ((entry.stat()?.mode ?? 0o222) & 0o222) === 0;
    case 'executable':
      return (entry) => entry.kind === 'file' && ((entry.stat()?.mode ?? 0) & 0o111) !== 0;
    case 'unreadable':
      return isUnreadable;
    case 'managed':
    case 'project':
    case 'artefact':
    case 'cache':
      return (entry) => placeOf(entry)?.[trait] ?? false;
    case 'versionControl':
      return (entry) => placeOf(entry)?.kind === 'version-control';
    case 'cloudOnly':
      return (entry) => {
        const stat = entry.kind === 'file' ? entry.stat() : null;
        return stat !== null && isCloudOnly(stat);
      };
    case 'mislabelled':
      return (entry) => {
        const type = typeOf(entry);
        return type !== null && isMislabelled(entry.name, type);
      };
  }
}
