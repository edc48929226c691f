const NOT_ASCII = /[\u0080-\uffff]/;

/** Text that differs only in case gives the same result: `Straße` and `STRASSE`, `İstanbul` and `istanbul`. */
export function foldCase(text: string): string {
  const lower = text.toLowerCase();
  if (!NOT_ASCII.test(lower)) return lower;
  // Only the upper case spells out ß and the ligatures, and joins ı with i. Lowering İ leaves its dot behind.
  return lower.toUpperCase().toLowerCase().replaceAll('i\u0307', 'i').replaceAll('ς', 'σ');
}

/** Letters that Unicode does not split into a plain letter and an accent. */
const PLAIN_LETTERS: Record<string, string> = { æ: 'ae', œ: 'oe', ø: 'o', đ: 'd', ð: 'd', ħ: 'h', ł: 'l', þ: 'th' };

/** For searching as people type: `résumé` gives `resume`. Marks that make another letter, as in kana or Hindi, stay. */
export function foldCaseAndAccents(text: string): string {
  const folded = foldCase(text);
  if (!NOT_ASCII.test(folded)) return folded;
  return folded
    .normalize('NFD')
    .replace(/[\u0300-\u036fæœøđðħłþ]/g, (letter) => PLAIN_LETTERS[letter] ?? '')
    .normalize('NFC');
}
