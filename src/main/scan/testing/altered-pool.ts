import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { tempTree } from '../../../testing/fixtures';
import { WorkerPool } from '../../threads/worker-pool';

/** A pool for one test, whose threads run some JavaScript before the real worker, to stage what no tree can. */
export function alteredPool(workerPath, prelude) {
  const folder = tempTree({ 'worker.cjs': `${prelude}\nrequire(${JSON.stringify(workerPath)});` });
  const pool = new WorkerPool(join(folder, 'worker.cjs'), 2);
  onTestFinished(async () => void (await pool.close()));
  return pool;
}
