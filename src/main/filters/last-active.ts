import { dirname } from 'node:path';
import { isVersionControlName, placeOf } from '../places/place-of';
import { DirectoryWalker } from '../walker/directory-walker';
import type { Entry } from '../walker/entry';
import type { FilterContext } from './filter-context';
import { measureInScan } from './stat-filters';

/** Finds the newest file that a person worked on: builds and version control write without anyone doing so. */
class ProjectWalker extends DirectoryWalker<never> {
  newest: number | null = null;

  constructor(private readonly context: FilterContext) {
    super();
  }

  protected override handleIsCancelled(entry: Entry): boolean {
    this.context.checkpoint(entry);
    return false;
  }

  protected override handleDirectory(folder: Entry, depth: number): boolean {
    return depth === 0 || !(isVersionControlName(folder.name) || placeOf(folder)?.artefact);
  }

  protected override handleFile(file: Entry): void {
    const modified = file.kind === 'file' ? file.stat()?.mtimeMs : undefined;
    if (modified !== undefined) this.newest = Math.max(this.newest ?? modified, modified);
  }

  protected override handleRestricted(folder: Entry, _depth: number, _results: never[], error: Error): void {
    this.context.reportUnreadable(folder.path, error);
  }
}

/** By project, so that its several artefacts share one walk. */
const projects = new WeakMap<Entry, number | null>();

function newestInProjectOf(artefact: Entry, context: FilterContext): number | null {
  const key = artefact.parent ?? artefact;
  if (!projects.has(key)) {
    const walker = new ProjectWalker(context);
    walker.walk(artefact.parent?.asStart() ?? dirname(artefact.path));
    projects.set(key, walker.newest);
  }
  return projects.get(key) ?? null;
}

/** When an item was last worked on. Undefined when it cannot be read. */
export function lastActiveOf(entry: Entry, context: FilterContext): number | undefined {
  const own = entry.stat()?.mtimeMs;
  if (entry.kind !== 'folder') return own;
  return (placeOf(entry)?.artefact ? newestInProjectOf(entry, context) : measureInScan(entry, context).newest) ?? own;
}
