import { CONTENT_TYPES, TYPE_GROUPS } from '../../shared/content-types';
import {
  isGroup,
  ruleOf,
  type Condition,
  type MatchKind,
  type Rule,
  type Sweep,
  type TimeRule,
  type Trait,
} from '../../shared/sweep';
import { capitalised, counted, visible } from '../../shared/text';
import { formatSize } from '../../shared/values/size';
import { isSpan } from '../../shared/values/time';

export const MATCH_WORDS: Record<MatchKind, string> = {
  is: 'is',
  startsWith: 'starts with',
  endsWith: 'ends with',
  contains: 'contains',
  glob: 'matches glob',
  regex: 'matches regex',
};

export const TRAIT_WORDS: Record<Trait, string> = {
  hidden: 'hidden',
  empty: 'empty',
  mislabelled: 'mislabelled',
  readOnly: 'read-only',
  unreadable: 'unreadable',
  executable: 'executable',
  file: 'a regular file',
  folder: 'a folder',
  link: 'a link',
  brokenLink: 'a broken link',
  managed: 'managed by a program',
  project: 'a project',
  artefact: 'a build artefact',
  cache: 'a cache',
  cloudOnly: 'only in the cloud',
};

/** Each verb phrase that a rule uses, and its opposite. */
const NEGATIONS: Record<string, string> = {
  is: 'is not',
  was: 'was not',
  'starts with': 'does not start with',
  'ends with': 'does not end with',
  contains: 'does not contain',
  'matches glob': 'does not match glob',
  'matches regex': 'does not match regex',
  has: 'does not have',
  holds: 'does not hold',
};

const listed = (parts: string[], word: 'and' | 'or'): string =>
  parts.length > 1 ? `${parts.slice(0, -1).join(', ')} ${word} ${parts.at(-1)}` : (parts[0] ?? '…');
const quoted = (value: string): string => `“${visible(value)}”`;
const anyOf = (values: string[]): string => listed(values.map(quoted), 'or');
const bothOf = (parts: (string | false)[]): string => parts.filter(Boolean).join(' and ');
const sizeWords = (size: string | number): string =>
  typeof size === 'number' || /^\d+$/.test(size)
    ? Number(size) % 1000
      ? counted(Number(size), 'byte')
      : formatSize(Number(size))
    : size.trim();

/** The name of a type id or of a group of types. */
export function typeName(value: string): string {
  const isGroupName = TYPE_GROUPS.some((group) => group === value);
  return isGroupName ? `any ${value}` : (CONTENT_TYPES.find(({ id }) => id === value)?.label ?? value);
}

function timeWords({ before, since }: TimeRule): string {
  const span = (value: string): string => value.trim().replace(/ ago$/i, '');
  return bothOf([
    before !== undefined && (isSpan(before) ? `more than ${span(before)} ago` : `before ${before}`),
    since !== undefined && (isSpan(since) ? `in the last ${span(since)}` : `on or after ${since}`),
  ]);
}

function clauseOf(rule: Condition): [subject: string, verb: string, rest: string] {
  const exactly = 'caseSensitive' in rule && rule.caseSensitive ? ' (exact case)' : '';
  switch (rule.rule) {
    case 'name':
    case 'path':
      return [`its ${rule.rule}`, MATCH_WORDS[rule.match], anyOf(rule.values) + exactly];
    case 'extension':
      return ['its extension', 'is', listed(rule.values.map(visible), 'or')];
    case 'size': {
      const { atLeast, below } = rule;
      const range = [
        atLeast !== undefined && `at least ${sizeWords(atLeast)}`,
        below !== undefined && `below ${sizeWords(below)}`,
      ];
      return ['its size', 'is', bothOf(range)];
    }
    case 'modified':
    case 'accessed':
    case 'created':
      return ['it', 'was', `${rule.rule === 'created' ? '' : 'last '}${rule.rule} ${timeWords(rule)}`];
    case 'magic': {
      const bytes = rule.hex === undefined ? quoted(rule.text ?? '') : `the bytes ${rule.hex.trim()}`;
      return Number(rule.offset ?? 0) === 0
        ? ['it', 'starts with', bytes]
        : ['it', 'has', `${bytes} at offset ${rule.offset}`];
    }
    case 'type':
      return [
        'its content',
        'is',
        listed(
          rule.values.map((value) => typeName(value).replace(/^any /, '')),
          'or',
        ),
      ];
    case 'text':
      return ['it', 'contains', quoted(rule.value) + exactly];
    case 'is':
      return ['it', 'is', TRAIT_WORDS[rule.what]];
    case 'beside':
      return ['it', 'is', `beside ${anyOf(rule.values)}`];
    case 'holds':
      return ['it', 'holds', anyOf(rule.values)];
  }
}

/** A rule as a clause, such as "its size is at least 100 MB". */
export function describeRule(rule: Rule, isNegated = false, isNested = false): string {
  if (typeof rule === 'boolean') return rule === isNegated ? 'never' : 'always';
  if (!isGroup(rule)) {
    const [subject, verb, rest] = clauseOf(rule);
    return `${subject} ${isNegated ? NEGATIONS[verb] : verb} ${rest}`;
  }
  // "None of a, b" is "not a and not b", and negating a group swaps "and" with "or".
  const word = (rule.rule === 'any') === isNegated ? 'and' : 'or';
  const isAlone = rule.of.length === 1;
  const parts = rule.of.map((inner) => describeRule(inner, isNegated !== (rule.rule === 'none'), isNested || !isAlone));
  const text = parts.some((part) => / (and|or) /.test(part)) ? parts.join(`, ${word} `) : listed(parts, word);
  return isNested && !isAlone ? `(${text})` : text;
}

/** Past this many conditions a sentence is harder to read than the builder. */
const MAX_SPELLED_OUT = 8;

const conditionsIn = (rule: Rule): number =>
  isGroup(rule) ? rule.of.reduce<number>((count, inner) => count + conditionsIn(inner), 0) : 1;

function provided(rule: Rule): string {
  const count = conditionsIn(rule);
  return count > MAX_SPELLED_OUT ? `as ${count} rules decide` : `if ${describeRule(rule)}`;
}

/** The whole sweep in plain sentences. */
export function describeSweep(sweep: Sweep): string {
  const where = (rule: Rule, all: string, some: string): string | false =>
    rule !== false && (rule === true ? all : `${some} ${provided(rule)}`);
  const lists = [
    where(ruleOf(sweep, 'files'), 'every file', 'a file'),
    !sweep.duplicates && where(ruleOf(sweep, 'folders'), 'every folder whole', 'a whole folder'),
  ].filter(Boolean);
  const enter = ruleOf(sweep, 'enter');
  const stopWhen = ruleOf(sweep, 'stopWhen');
  const sentences = [
    `lists ${lists.join('; and ') || 'nothing'}`,
    sweep.duplicates && 'keeps only files that have an identical twin',
    enter !== true && (enter ? `looks in a folder only ${provided(enter)}` : 'looks in no subfolder'),
    sweep.maxDepth && `goes at most ${counted(sweep.maxDepth, 'level')} deep`,
    sweep.followLinks && 'follows links to folders',
    sweep.stayOnDisk && 'stays on the same disk',
    where(stopWhen, 'stops at the first item', 'stops at an item'),
    sweep.maxResults && `stops after ${counted(sweep.maxResults, 'result')}`,
  ];
  return sentences.flatMap((sentence) => (sentence ? `${capitalised(sentence)}.` : [])).join(' ');
}
