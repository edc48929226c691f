import { dirname } from 'node:path';
import { Entry } from '../../walker/entry';
import type { PlannedItem } from './action-item';

/** Works out which folders an action would leave empty. It reads each folder once. */
export class LeftEmpty {
  /** How many things a folder holds, or null for one that has to stay. */
  private readonly sizes = new Map<string, number | null>();

  constructor(private readonly mayRemove: (folder: string) => boolean) {}

  /** A folder comes after those inside it. */
  by(items: PlannedItem[]): string[] {
    const receiving = new Set<string>();
    for (const { target } of items) {
      for (let folder = target && dirname(target); folder && !receiving.has(folder); folder = dirname(folder)) {
        receiving.add(folder);
      }
    }
    const departures = new Map<string, number>();
    const emptied: string[] = [];
    const leave = (path: string): void => {
      const folder = dirname(path);
      const count = (departures.get(folder) ?? 0) + 1;
      departures.set(folder, count);
      if (count !== this.sizeOf(folder) || receiving.has(folder)) return;
      emptied.push(folder);
      leave(folder);
    };
    for (const { path } of items) leave(path);
    return emptied;
  }

  private sizeOf(folder: string): number | null {
    let size = this.sizes.get(folder);
    if (size === undefined) {
      size = this.mayRemove(folder) ? (Entry.at(folder, 'folder').children()?.length ?? null) : null;
      this.sizes.set(folder, size);
    }
    return size;
  }
}
