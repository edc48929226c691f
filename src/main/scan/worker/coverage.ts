import { foldersAbove } from '../../disk/folders-above';
import { AlreadyVisitedError } from '../../walker/directory-walker';
import type { Entry } from '../../walker/entry';
import { realPathOf } from '../../disk/real-path';

/** With links followed, the real folders that were entered or listed whole, so that no item is listed twice. */
export class Coverage {
  private readonly covered = new Map<string, 'entered' | 'listed'>();
  /** The folders that a followed link has led into from outside. */
  private readonly partlyCovered = new Set<string>();

  /** Null when the folder may be entered or listed; otherwise why not. */
  claim(folder: Entry, how: 'entered' | 'listed'): string | null {
    const path = realPathOf(folder.path);
    // Only a link can arrive in a folder without passing through those above it.
    const above = folder.isFollowedLink ? foldersAbove(path) : [];
    if (this.covered.has(path) || above.some((outer) => this.covered.get(outer) === 'listed')) {
      return new AlreadyVisitedError().message;
    }
    if (how === 'listed' && this.partlyCovered.has(path)) return 'A part of it was already scanned through a link';
    this.covered.set(path, how);
    for (const outer of above) this.partlyCovered.add(outer);
    return null;
  }
}
