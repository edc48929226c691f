import { randomUUID } from 'node:crypto';
import { basename, join } from 'node:path';
import * as z from 'zod/mini';
import type { SavedSweep } from '../../shared/library';
import type { Sweep } from '../../shared/sweep';
import { checkSweep, sweepSchema } from '../../shared/sweep-check';
import { JsonStore } from './json-store';
import { formatSweepFile, readSweepFile } from './sweep-file';

const schema = z.object({
  version: z.literal(1),
  sweeps: z.array(z.object({ id: z.string(), sweep: sweepSchema })),
});

function freeName(wanted: string, others: SavedSweep[]): string {
  const isTaken = (name: string): boolean => others.some(({ sweep }) => sweep.name === name);
  let name = wanted;
  for (let number = 2; isTaken(name); number++) name = `${wanted} ${number}`;
  return name;
}

/** The sweeps that the user has saved, each under a name of its own. */
export class SavedSweeps {
  private constructor(readonly store: JsonStore<z.infer<typeof schema>>) {}

  static async open(dataFolder: string): Promise<SavedSweeps> {
    const format = { what: 'your saved sweeps', schema, initial: { version: 1 as const, sweeps: [] } };
    return new SavedSweeps(await JsonStore.open<z.infer<typeof schema>>(join(dataFolder, 'sweeps.json'), format));
  }

  get all(): SavedSweep[] {
    return this.store.value.sweeps;
  }

  /** Replaces the sweep with that id or, with null, adds one. A name that is taken gets a number. */
  async save(id: string | null, sweep: Sweep): Promise<SavedSweep> {
    checkSweep(sweep);
    const saved = { id: id ?? randomUUID(), sweep };
    await this.store.update(({ version, sweeps }) => {
      const others = sweeps.filter((other) => other.id !== saved.id);
      saved.sweep = { ...sweep, name: freeName(sweep.name?.trim() || 'Untitled sweep', others) };
      // What is saved can always be exported and read back.
      formatSweepFile(saved.sweep);
      const isNew = others.length === sweeps.length;
      return { version, sweeps: isNew ? [...sweeps, saved] : sweeps.map((old) => (old.id === id ? saved : old)) };
    });
    return saved;
  }

  delete(id: string): Promise<void> {
    return this.store.update(({ version, sweeps }) => ({ version, sweeps: sweeps.filter((saved) => saved.id !== id) }));
  }

  /** A sweep without a name takes that of its file. */
  async import(path: string): Promise<SavedSweep> {
    const sweep = await readSweepFile(path);
    return this.save(null, { ...sweep, name: sweep.name?.trim() || basename(path).replace(/(\.sweep)?\.json$/i, '') });
  }
}
