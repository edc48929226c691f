import type { RuleAnswer } from '../../shared/scan';
import { isGroup, type GroupRule, type Rule, type Trait } from '../../shared/sweep';
import type { Filter } from '../walker/directory-walker';
import type { Entry } from '../walker/entry';
import { magicTest, typeFilter } from './content-filters';
import type { FilterContext, RuleTest } from './filter-context';
import { besideFilter, extensionTest, holdsFilter, nameTest } from './name-filters';
import { doubt, siftByAnswer, siftByGroup, siftByKind } from './sifters';
import { sizeTest } from './stat-filters';
import { textFilter } from './text-filter';
import { timeTest } from './time-filter';
import { traitFilter } from './trait-filters';

/** What a filter will be asked about. The same rule can be cheap for a file and dear for a folder. */
type Subject = 'files' | 'folders';

const COST = { free: 0, name: 1, siblings: 2, stat: 3, listing: 4, head: 5, type: 6, wholeFile: 7, wholeFolder: 8 };

const TRAIT_COSTS: Record<Trait, number> = {
  file: COST.free,
  folder: COST.free,
  link: COST.free,
  hidden: COST.free,
  brokenLink: COST.stat,
  readOnly: COST.stat,
  unreadable: COST.stat,
  executable: COST.stat,
  cloudOnly: COST.stat,
  empty: COST.listing,
  managed: COST.listing,
  project: COST.listing,
  artefact: COST.listing,
  cache: COST.listing,
  versionControl: COST.listing,
  mislabelled: COST.type,
};

interface Compiled extends RuleTest {
  cost: number;
}

function compile(rule: Rule, subject: Subject, context: FilterContext): Compiled {
  if (typeof rule === 'boolean') return { filter: () => rule, sift: siftByAnswer(rule), cost: COST.free };
  const measuring = subject === 'folders' ? COST.wholeFolder : COST.stat;
  switch (rule.rule) {
    case 'all':
    case 'any':
    case 'none':
      return combine(
        rule.rule,
        rule.of.map((inner) => compile(inner, subject, context)),
      );
    case 'name':
    case 'path':
      return { ...nameTest(rule), cost: COST.name };
    case 'extension':
      return { ...extensionTest(rule), cost: COST.name };
    case 'beside':
      return { filter: besideFilter(rule), sift: doubt, cost: COST.siblings };
    case 'holds':
      return { filter: holdsFilter(rule), sift: doubt, cost: COST.listing };
    case 'size':
    case 'diskSize':
      return { ...sizeTest(rule, context), cost: measuring };
    case 'lastActive':
      return { ...timeTest(rule, context), cost: measuring };
    case 'modified':
    case 'accessed':
    case 'created':
      return { ...timeTest(rule, context), cost: COST.stat };
    case 'magic':
      return { ...magicTest(rule), cost: COST.head };
    case 'type':
      return { filter: typeFilter(rule), sift: doubt, cost: COST.type };
    case 'text':
      return { filter: textFilter(rule, context), sift: doubt, cost: COST.wholeFile };
    case 'is': {
      const { what } = rule;
      const sift = what === 'file' || what === 'folder' || what === 'link' ? siftByKind(what) : doubt;
      return { filter: traitFilter(what, context), sift, cost: TRAIT_COSTS[what] };
    }
  }
}

function combine(kind: GroupRule['rule'], parts: Compiled[]): Compiled {
  const filters = parts.sort((a, b) => a.cost - b.cost).map(({ filter }) => filter);
  const decisive = kind !== 'all';
  const whenDecided = kind === 'any';
  const filter: Filter = (entry) => {
    for (const inner of filters) if (inner(entry) === decisive) return whenDecided;
    return !whenDecided;
  };
  const sift = siftByGroup(
    kind,
    parts.map((part) => part.sift),
  );
  return { filter, sift, cost: parts.at(-1)?.cost ?? COST.free };
}

/** A checked rule as a filter. Groups try their cheapest rules first, and stop once the answer is known. */
export function compileRule(rule: Rule, subject: Subject, context: FilterContext): Filter {
  return compile(rule, subject, context).filter;
}

/** The same for files, which can also be judged in runs. */
export function compileFileRule(rule: Rule, context: FilterContext): RuleTest {
  return compile(rule, 'files', context);
}

/** Asks every part of a rule about one entry, to show the user which of them hold. */
export function answerRule(rule: Rule, entry: Entry, context: FilterContext): RuleAnswer {
  const of = isGroup(rule) ? rule.of.map((inner) => answerRule(inner, entry, context)) : [];
  const answered = isGroup(rule) ? { ...rule, of: of.map(({ holds }) => holds) } : rule;
  return { rule, holds: compileRule(answered, 'files', context)(entry), of };
}
