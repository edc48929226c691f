import { expect, test } from 'vitest';
import { sweepProblems } from './sweep-check';
import { sweepWarnings } from './sweep-warnings';

const name = (match, ...values) => ({ rule: 'name', match, values });
const all = (...of) => ({ rule: 'all', of });
const any = (...of) => ({ rule: 'any', of });
const listing =
  (rule) =>
  (...values) => ({ rule, values });
const [extension, type, holds] = ['extension', 'type', 'holds'].map(listing);
const PNG = { rule: 'magic', hex: '89504e470d0a1a0a' };
const CLASS = { rule: 'magic', hex: 'CA FE BA BE', offset: 0 };
const TAR = { rule: 'magic', text: 'ustar', offset: 257 };
const BIG = { rule: 'size', atLeast: '1 MB' };

test.each([
  [name('glob', 'a', '*.{jpg, png }'), 'has spaces', name('glob', 'a', '*.{jpg,png}')],
  [name('glob', '*.jpg; *.png'), 'one glob', name('glob', '*.jpg', '*.png')],
  [holds('*.{sln, csproj}'), 'has spaces', holds('*.{sln,csproj}')],
  [name('contains', '*.jpg'), 'wildcards', name('glob', '*.jpg')],
  [name('is', 'IMG_????.{jpg, png}'), 'wildcards', name('glob', 'IMG_????.{jpg,png}')],
  [name('endsWith', '~', '*.bak'), 'wildcards', any(name('endsWith', '~'), name('glob', '*.bak'))],
  [name('regex', '*.jpg'), 'wildcards', name('glob', '*.jpg')],
  [{ ...name('contains', '*.jpg'), rule: 'path' }, 'wildcards', { ...name('glob', '**/*.jpg'), rule: 'path' }],
  [all(PNG, CLASS), 'magic numbers cannot both hold', any(PNG, CLASS)],
  [all(CLASS, BIG, TAR), 'magic numbers cannot both hold', all(any(CLASS, TAR), BIG)],
  [all(type('image'), type('pdf'), type('zip')), 'cannot all hold', any(type('image'), type('pdf'), type('zip'))],
  [all(extension('jpg'), extension('png')), 'extensions', any(extension('jpg'), extension('png'))],
  [all(name('is', 'a'), name('is', 'b')), 'names', any(name('is', 'a'), name('is', 'b'))],
])('%j gets a warning, and its mend gets none', (rule, cause, mended) => {
  expect(sweepWarnings({ version: 1, files: any(true, rule) })).toEqual([
    {
      place: ['files', 'of', 1],
      message: expect.stringContaining(cause),
      mend: { label: expect.any(String), rule: mended },
    },
  ]);
  expect([sweepWarnings({ version: 1, files: mended }), sweepProblems({ version: 1, files: mended })]).toEqual([
    [],
    [],
  ]);
});

test.each([
  name('glob', '* (1).*', '{my file,other}', 'IMG *.jpg'),
  name('regex', 'a.*b?'),
  name('contains', '{draft}'),
  any(PNG, CLASS),
  all(PNG, { rule: 'magic', hex: '?? 50' }),
  all(PNG, { rule: 'magic', text: 'IHDR', offset: 12 }),
  all(type('image'), type('png')),
  all(extension('gz'), extension('.TAR.gz')),
  all(PNG, { rule: 'magic', hex: '' }, extension(), extension('a b'), extension('c')),
])('%j gets none', (files) => {
  expect(sweepWarnings({ version: 1, files })).toEqual([]);
});
