import { CONTENT_TYPES, type ContentType, type Signature } from './content-types';
import { isGroup, type GroupRule, type MagicRule, type Rule } from './sweep';
import { parseHex, parseOffset, type BytePattern } from './values/hex';
import { unlessInvalid } from './values/value-error';

export type MagicPreset = Omit<Signature, 'variant'> & { label: string; type: ContentType };
type Bytes = Omit<MagicRule, 'rule'>;

export const MAGIC_PRESETS: readonly MagicPreset[] = CONTENT_TYPES.flatMap((type) =>
  type.signatures
    .filter(({ variant }, index) => index === 0 || variant)
    .map(({ variant, ...bytes }) => ({ label: variant ? `${type.label} (${variant})` : type.label, type, ...bytes })),
);

/** What a magic rule looks for, however it is written. */
export function bytesOf({ hex, text, offset = 0 }: Bytes): { pattern: BytePattern; offset: number } {
  const pattern = hex === undefined ? [...new TextEncoder().encode(text)] : parseHex(hex);
  return { pattern, offset: parseOffset(offset) };
}

export function ruleFor({ hex, text, offset }: MagicPreset): MagicRule {
  return text ? { rule: 'magic', text, offset } : { rule: 'magic', hex, offset };
}

const isMagic = (rule: Rule): rule is MagicRule => typeof rule === 'object' && rule.rule === 'magic';
const keyOf = (bytes: Bytes) => unlessInvalid(() => JSON.stringify(bytesOf(bytes)));
let presetKeys: (string | undefined)[] | undefined;

/** The presets with the bytes of this rule. Two formats can share theirs. */
export function presetsOf(rule: Rule): MagicPreset[] {
  if (!isMagic(rule)) return [];
  const keys = (presetKeys ??= MAGIC_PRESETS.map(keyOf));
  const key = keyOf(rule);
  return MAGIC_PRESETS.filter((_, at) => keys[at] === key);
}

/** The presets that a rule chooses among: itself, or those of an `any` group of magic rules. */
function choicesIn(rule: Rule): Rule[] {
  if (isGroup(rule)) return rule.rule === 'any' && rule.of.every(isMagic) ? rule.of : [];
  return presetsOf(rule).length > 0 ? [rule] : [];
}

export const presetsIn = (group: GroupRule): MagicPreset[] => group.of.flatMap(choicesIn).flatMap(presetsOf);

/** No file is of two formats, so under `all` a second preset joins the first in an `any` group. */
export function withPreset(group: GroupRule, preset: MagicPreset): GroupRule {
  if (presetsIn(group).includes(preset)) return group;
  const first = group.rule === 'all' ? group.of.find((rule) => choicesIn(rule).length > 0) : undefined;
  if (!first) return { ...group, of: [...group.of, ruleFor(preset)] };
  const joined: Rule = { rule: 'any', of: [...choicesIn(first), ruleFor(preset)] };
  return { ...group, of: group.of.map((rule) => (rule === first ? joined : rule)) };
}

export function withoutPreset(group: GroupRule, preset: MagicPreset): GroupRule {
  const of = group.of.flatMap((rule): Rule[] => {
    const choices = choicesIn(rule);
    const left = choices.filter((choice) => !presetsOf(choice).includes(preset));
    return left.length === choices.length ? [rule] : left.length > 1 ? [{ rule: 'any', of: left }] : left;
  });
  return { ...group, of };
}
