import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InodeNumbers } from './inode-numbers';

test('agrees with a Map, for inodes in runs, far apart and up to 2^53', () => {
  const run = fc.record({
    start: fc.oneof(
      fc.nat(50),
      fc.nat(2 ** 20).map((n) => n * 2 ** 32),
    ),
    step: fc.nat(64),
  });
  const property = fc.property(fc.array(run, { minLength: 4 }), (runs) => {
    const inodes = runs.flatMap(({ start, step }) => Array.from({ length: 700 }, (_, at) => start + at * step));
    const [numbers, known] = [new InodeNumbers(1), new Map()];
    const wrong = [...inodes, Number.MAX_SAFE_INTEGER, ...inodes].filter((inode) => {
      const number = numbers.numberOf(inode, known.size + 1);
      if (!known.has(inode)) known.set(inode, known.size + 1);
      return number !== known.get(inode);
    });
    expect(wrong).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: 20 });
});
