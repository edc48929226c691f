import { expect, test } from 'vitest';
import { foldCase, foldCaseAndAccents } from './fold';
import { composed, parsePattern } from './pattern';

const matches = (match, value, name, caseSensitive = false) =>
  parsePattern(match, value, caseSensitive).test(composed(name));

test.each([
  ['startsWith', 'istanbul', 'İSTANBUL.jpg'],
  ['startsWith', 'İstanbul', 'istanbul.jpg'],
  ['is', 'istanbul', 'I\u0307STANBUL'],
  ['is', 'istanbul', 'İstanbul'.toLowerCase()],
  ['is', 'ısparta', 'ISPARTA'],
  ['contains', 'strasse', 'Straße.txt'],
  ['contains', 'Straße', 'STRASSE.txt'],
  ['is', 'massstab', 'Maßstab'],
  ['is', 'sßßßßß', 'Sẞßßßß'],
  ['endsWith', 'office', 'The oﬃce'],
  ['is', 'οδος', 'ΟΔΟΣ'],
  ['glob', '*{strasse,weg}.???', 'Hauptstraße.txt'],
])('with case ignored, a name that %s %j may be %j', (match, value, name) => {
  expect([matches(match, value, name), matches(match, value, name, true)]).toEqual([true, false]);
});

test.each([
  ['glob', 'stra?e', 'Straße', true],
  ['glob', 'stra??e', 'Straße', false],
  ['glob', '[!s]', 'ß', true],
  ['is', 'strase', 'Straße', false],
  ['is', 'sss', 'ß', false],
  ['is', 'resume', 'résumé', false],
  ['regex', '^.{7}$', 'Straße', false],
])('a character of the name stays one character, with its accent: %s %j on %j', (match, value, name, expected) => {
  expect(matches(match, value, name)).toBe(expected);
});

test('every letter of Unicode and its other cases match each other', () => {
  const missed = [];
  for (let code = 0x41; code < 0x1f000; code++) {
    const letter = composed(String.fromCodePoint(code));
    const cases = [...new Set([letter, letter.toUpperCase(), letter.toLowerCase()])].filter(
      (it) => it === composed(it),
    );
    if (cases.length === 1) continue;
    for (const value of cases) if (!cases.every((name) => matches('is', value, name))) missed.push(value);
  }
  expect(missed).toEqual([]);
});

test('folding drops case, and on request accents', () => {
  expect(['İSTANBUL', 'STRAẞE', 'Résumé'].map(foldCase)).toEqual(['istanbul', 'strasse', 'résumé']);
  const folded = ['Résumé', 'Re\u0301sume\u0301', 'Łódź', 'Œuvre', 'が', '한글'].map(foldCaseAndAccents);
  expect(folded).toEqual(['resume', 'resume', 'lodz', 'oeuvre', 'が', '한글']);
});
