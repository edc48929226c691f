import { expect, test } from 'vitest';
import { bytesOf, MAGIC_PRESETS, presetsIn, ruleFor, withoutPreset, withPreset } from './magic-presets';

const [png, tar, pdf] = ['png', 'tar', 'pdf'].map((id) => MAGIC_PRESETS.find(({ type }) => type.id === id));
const big = { rule: 'size', atLeast: 5 };
const all = (...of) => ({ rule: 'all', of });

test('each preset has a name of its own, and its rule has its bytes', () => {
  expect(new Set(MAGIC_PRESETS.map(({ label }) => label)).size).toBe(MAGIC_PRESETS.length);
  for (const preset of MAGIC_PRESETS) expect(bytesOf(ruleFor(preset))).toEqual(bytesOf(preset));
});

test.each([
  { label: 'Java class', offset: 0, hex: 'CA FE BA BE' },
  { label: 'tar archive', offset: 257, hex: '75 73 74 61 72', text: 'ustar' },
  { label: 'XML data', offset: 0, hex: '3C 3F 78 6D 6C', text: '<?xml' },
])('the classic signature of a $label is a preset', (preset) => {
  expect(MAGIC_PRESETS).toContainEqual(expect.objectContaining(preset));
});

test('several presets are alternatives, and the other rules still narrow them', () => {
  const three = [png, tar, png, pdf].reduce(withPreset, all(big));
  expect(three).toEqual(all(big, { rule: 'any', of: [png, tar, pdf].map(ruleFor) }));
  expect(presetsIn(three)).toEqual([png, tar, pdf]);
  expect([png, pdf].reduce(withoutPreset, three)).toEqual(all(big, ruleFor(tar)));
  expect([png, tar, pdf].reduce(withoutPreset, three)).toEqual(all(big));
});

test('bytes that the user wrote are left as they are', () => {
  const own = { rule: 'magic', text: 'IHDR', offset: 12 };
  expect(withPreset(all(own), png)).toEqual(all(own, ruleFor(png)));
});

test.each(['any', 'none'])('under %s, presets stand side by side', (rule) => {
  expect([png, tar].reduce(withPreset, { rule, of: [] })).toEqual({ rule, of: [png, tar].map(ruleFor) });
});
