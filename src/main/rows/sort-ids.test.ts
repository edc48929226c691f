import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Pacer } from '../threads/pacer';
import { allIds, sortIds } from './sort-ids';

test('agrees with a stable sort, for keys up to 2^53', async () => {
  const keys = fc.array(fc.oneof(fc.nat(3), fc.nat(), fc.maxSafeNat()), { maxLength: 200, size: 'max' });
  await fc.assert(
    fc.asyncProperty(keys, async (values) => {
      for (const given of [allIds(values.length), values.length]) {
        const ids = await sortIds(given, (id) => values[id], new Pacer());
        expect([...ids]).toEqual([...values.keys()].sort((a, b) => values[a] - values[b]));
      }
    }),
    { seed: 1 },
  );
});
