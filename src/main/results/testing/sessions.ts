import { onTestFinished, vi } from 'vitest';
import { DEFAULT_VIEW } from '../../../shared/results';
import { checkSweep } from '../../../shared/sweep-check';
import { scanning } from '../../../testing/scanning';
import { ScanSession } from '../scan-session';

export const bytes = (count) => 'x'.repeat(count);

/** Ways to run a scan as the window does, on real threads. Await it at the top of the file. */
export async function sessions() {
  const { pool } = await scanning();
  let lastId = 0;

  function begin(folders, sweep = {}, { previous, include, references, onSummary, ...more } = {}) {
    const startFolders = [folders].flat();
    const terms = { sweep: checkSweep({ version: 1, ...sweep }), startFolders, include, references, now: Date.now() };
    const publish = (summary) => onSummary?.(summary);
    const services = { scanPool: pool, inspectionPool: pool, publish, ...more };
    const session = new ScanSession(++lastId, terms, DEFAULT_VIEW, services, {
      ticks: previous?.ticksFor(terms.sweep),
    });
    previous?.dispose();
    onTestFinished(() => session.dispose());
    const rows = () => session.rows(0, 500);
    const row = (name) => rows().find((row) => row.name === name);
    return {
      session,
      rows,
      row,
      names: () => rows().map(({ name }) => name),
      ticked: () => rows().flatMap(({ name, ticked }) => (ticked ? name : [])),
      idOf: (name) => row(name).id,
      tick: (...names) =>
        Promise.all(names.map((name) => session.tick({ kind: 'row', id: row(name).id, ticked: true }))),
      tickAll: () => session.tick({ kind: 'shown', ticked: true }),
      show: (view) => session.show({ ...DEFAULT_VIEW, ...view }),
    };
  }

  async function scanned(...args: Parameters<typeof begin>) {
    const results = begin(...args);
    await results.session.ended;
    await results.show({});
    await vi.waitUntil(() => results.session.summary.isSorted, { interval: 5, timeout: 20_000 });
    return results;
  }

  return { pool, begin, scanned };
}
