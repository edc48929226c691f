import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Pacer } from '../../threads/pacer';
import { sortByText } from './sort-text';

const sorted = async (texts) =>
  Array.from(await sortByText(texts.length, (id) => texts[id], new Pacer()), (id) => texts[id]);

test('case and accents are ignored, numbers count, and a folder keeps its contents beside it', async () => {
  const texts = ['a', 'a/z', 'a b', 'Ärger', 'b', 'C', 'file 9', 'file 010', 'file 11', 'zoo', 'Фото', '写真'];
  expect(await sorted(texts.toReversed())).toEqual(texts);
});

test('words with numbers come out as Intl.Collator has them', async () => {
  const { compare } = new Intl.Collator('en', { numeric: true });
  const names = fc.array(fc.stringMatching(/^[a-c]{1,3}([1-9]\d{0,3}[a-c]?)?$/), { maxLength: 400, size: 'max' });
  await fc.assert(
    fc.asyncProperty(names, async (texts) => {
      expect(await sorted(texts)).toEqual(texts.toSorted(compare));
    }),
    { seed: 1, numRuns: 50 },
  );
});

test('a bucket large enough to be sorted in slices comes out in order', async () => {
  const texts = Array.from({ length: 30_000 }, (_, n) => `same start ${n}`);
  expect(await sorted(texts.toReversed())).toEqual(texts);
});
