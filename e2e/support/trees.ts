import { truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export const numbered = (count: number, nameOf = (n: number) => `file-${n}.txt`, content = 'needle') =>
  Object.fromEntries(Array.from({ length: count }, (_, n) => [nameOf(n), content]));

/** A sparse terabyte. A scan that has to read it is still running when the test looks, on any machine. */
export function endlessFile(path: string) {
  writeFileSync(path, '');
  truncateSync(path, 1e12);
}

/** Writes a sweep file, and gives the arguments that load it. */
export function sweepArguments(home: string, sweep: object) {
  const path = join(home, 'given.sweep.json');
  writeFileSync(path, JSON.stringify({ version: 1, ...sweep }));
  return ['--sweep', path];
}
