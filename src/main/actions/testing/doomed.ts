import { execFile } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { expect } from 'vitest';
import { bundle } from '../../../testing/bundle';

/** Every so many kills, the recovery that follows is killed too. */
const RECOVERY_KILLED_EVERY = 7;

/** Kills jobs of the action engine in a process of their own: see `doomed-child.ts`. Await this at the top of a file. */
export async function doomed() {
  const child = await bundle(join(import.meta.dirname, 'doomed-child.ts'));

  /** Gives the number of points at which the job could have been killed, or null if it was. */
  async function runChild({ places, usesOwnTrash }, job, killAt) {
    // Reading extra certificates would take a third of the child's life.
    const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
    const argument = JSON.stringify({ places, usesOwnTrash, job, killAt });
    const { error, stdout, stderr } = await new Promise((resolve) =>
      execFile(process.execPath, [child, argument], { env }, (error, stdout, stderr) =>
        resolve({ error, stdout, stderr }),
      ),
    );
    if (error?.signal === 'SIGKILL') return null;
    expect({ error, stderr }).toEqual({ error: null, stderr: '' });
    return Number(stdout);
  }

  /** `stage` makes a fresh bench with its `job`. `check` gets it after each kill, and once after no kill. */
  async function atEveryPoint(stage, check) {
    const trial = await stage();
    const total = await runChild(trial, trial.job, 0);
    await check(trial, 'no kill');
    let next = 1;
    async function takePoints() {
      for (let point = next++; point <= total; point = next++) {
        const bench = await stage();
        expect(await runChild(bench, bench.job, point)).toBeNull();
        if (point % RECOVERY_KILLED_EVERY === 0) await runChild(bench, {}, 1 + ((point / RECOVERY_KILLED_EVERY) % 4));
        await check(bench, `point ${point} of ${total}`);
      }
    }
    await Promise.all(Array.from({ length: availableParallelism() }, takePoints));
  }

  return { runChild, atEveryPoint };
}
