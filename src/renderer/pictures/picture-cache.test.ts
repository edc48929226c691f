import { expect, test } from 'vitest';
import { PictureCache } from './picture-cache';

const picture = (bytes) => ({ image: new Blob([Buffer.alloc(bytes)]) });
const heldBy = (cache, keys) => [...keys].filter((key) => cache.get(key)).join('');

test('the pictures that were used longest ago make room', () => {
  const cache = new PictureCache(1_000_000);
  for (const key of 'abcdb') cache.set(key, picture(230_000));
  cache.get('a');
  cache.set('e', picture(230_000));
  expect(heldBy(cache, 'abcde')).toBe('abde');
});

test('one large picture does not push out the rest', () => {
  const cache = new PictureCache(1_000_000);
  cache.set('a', picture(200_000));
  cache.set('b', picture(900_000));
  expect(heldBy(cache, 'ab')).toBe('a');
});
