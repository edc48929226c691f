import { readFileSync } from 'node:fs';

/** The proportional set size of all the app's processes, in MB. */
export async function memoryOf(app) {
  const pids = await app.evaluate((electron) => electron.app.getAppMetrics().map(({ pid }) => pid));
  const kibibytes = pids.map((pid) => Number(/^Pss:\s*(\d+)/m.exec(readFileSync(`/proc/${pid}/smaps_rollup`))[1]));
  return (kibibytes.reduce((sum, size) => sum + size) * 1024) / 1e6;
}
