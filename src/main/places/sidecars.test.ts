import { expect, test } from 'vitest';
import { renamedSidecar, Sidecars } from './sidecars';

test.each([
  [
    'a.jpg',
    ['a.jpg.xmp', 'a.XMP', 'A.aae', 'a.jpg.json', 'a.jpg.supplemental-metadata.json', 'a.jpg.pp3'],
    ['a.srt', 'a.nef.xmp', 'ab.xmp', 'a.txt', 'a.nef'],
  ],
  [
    'Film.MKV',
    ['Film.srt', 'film.en.srt', 'Film.pt-BR.forced.vtt', 'Film.mkv.srt', 'Film.nfo', 'Film.THM'],
    ['Film.mp4.srt', 'Film.avi.srt', 'Film.pp3', 'Film 2.srt'],
  ],
  ['a.b.jpg', ['a.b.xmp'], ['a.xmp']],
  ['package.txt', [], ['package.json']],
])('the sidecars of %s', (name, own, others) => {
  expect(new Sidecars([name, ...others, ...own]).of(name).sort()).toEqual(own.toSorted());
});

test.each([
  ['a.jpg.xmp', 'a.jpg', 'b (2).heic', 'b (2).heic.xmp'],
  ['A.XMP', 'a.jpg', 'b.c.heic', 'b.c.XMP'],
  ['Film.en.srt', 'Film.mkv', 'Other.mkv', 'Other.en.srt'],
])('%s follows %s to %s', (sidecar, from, to, expected) => {
  expect(renamedSidecar(sidecar, from, to)).toBe(expected);
});
