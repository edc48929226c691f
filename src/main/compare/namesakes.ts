import { sep } from 'node:path';
import type { RowTable } from '../rows/row-table';
import type { Pacer } from '../threads/pacer';

/** How many of the folders above a file help to tell which of several namesakes is meant. */
const FOLDERS_COMPARED = 3;

/** Finds the file on the other side that has the same name, in the most similar place. */
export class Namesakes {
  private readonly byName = new Map<string, number[]>();
  /** For a name that many have, by the ends of their paths. Made when first needed. */
  private readonly byEnding = new Map<string, Map<string, number>>();

  private constructor(private readonly table: RowTable) {}

  static async among(table: RowTable, ids: number[], pacer: Pacer): Promise<Namesakes> {
    const namesakes = new Namesakes(table);
    await pacer.each(ids, (id) => {
      const name = table.name(id);
      if (!namesakes.byName.get(name)?.push(id)) namesakes.byName.set(name, [id]);
    });
    return namesakes;
  }

  of(id: number): number | undefined {
    const name = this.table.name(id);
    const ids = this.byName.get(name) ?? [];
    if (ids.length < 2) return ids[0];
    let index = this.byEnding.get(name);
    if (!index) {
      this.byEnding.set(name, (index = new Map<string, number>()));
      for (const other of ids) for (const ending of this.endingsOf(other)) index.set(ending, other);
    }
    return index.get(this.endingsOf(id).find((ending) => index.has(ending)) ?? '');
  }

  /** Longest first, down to the empty one. */
  private endingsOf(id: number): string[] {
    const folder = this.table.folder(id);
    const endings = [''];
    for (let at = folder.length; at > 0 && endings.length <= FOLDERS_COMPARED;) {
      at = folder.lastIndexOf(sep, at - 1);
      endings.unshift(folder.slice(at + 1));
    }
    return endings;
  }
}
