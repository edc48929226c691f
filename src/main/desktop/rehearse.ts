import { DEFAULT_VIEW } from '../../shared/results';
import { LIST_EVERYTHING, type Rule } from '../../shared/sweep';
import { ScanSession } from '../results/scan-session';
import { SnapshotKeeper } from '../snapshot/snapshot-keeper';
import type { Services } from './services';

const SMALL_SNAPSHOT = 1000;
/** V8 notes what a function meets only once that has run several times. */
const ROUNDS = 4;
const TYPED: Rule[] = [
  { rule: 'name', match: 'glob', values: ['*.json'] },
  { rule: 'size', atLeast: 1 },
  { rule: 'modified', since: '1960-01-01' },
];
const RULES: Rule[] = [true, ...TYPED.map((rule): Rule => ({ rule: 'all', of: [rule] }))];

/**
 * Starts the threads, and has each scan the app's own few resources, from the disk and then from memory. V8 compiles
 * code when it first runs, which would otherwise be between a press of Scan and the first row.
 */
export async function rehearse(services: Services): Promise<void> {
  services.scanPool.warm();
  services.inspectionPool.warm();
  async function scanResources(): Promise<void> {
    const own = { ...services, snapshot: new SnapshotKeeper(SMALL_SNAPSHOT), publish() {} };
    for (const files of Array.from({ length: ROUNDS }, () => RULES).flat()) {
      if (files === true) own.snapshot.renew();
      const terms = { sweep: { ...LIST_EVERYTHING, files }, startFolders: [services.resources], now: Date.now() };
      const session = new ScanSession(0, terms, DEFAULT_VIEW, own);
      const { state } = await session.ended;
      if (state === 'finished') session.rows(0, 1);
      session.dispose();
      // The app may be closing, and another scan would start the threads again.
      if (state !== 'finished') return;
    }
  }
  await Promise.all(Array.from({ length: services.scanPool.size }, scanResources));
}
