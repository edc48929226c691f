import type { RuleAnswer } from '../../shared/scan';
import { isGroup, type GroupRule, type Rule, type Trait } from '../../shared/sweep';
import type { Filter } from '../walker/directory-walker';
import type { Entry } from '../walker/entry';
import { magicFilter, typeFilter } from './content-filters';
import type { FilterContext } from './filter-context';
import { besideFilter, extensionFilter, holdsFilter, nameFilter } from './name-filters';
import { siftByAnswer, siftByGroup, sifterOf, withSifter } from './sifters';
import { sizeFilter } from './stat-filters';
import { textFilter } from './text-filter';
import { timeFilter } from './time-filter';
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

interface Compiled {
  filter: Filter;
  cost: number;
}

function compile(rule: Rule, subject: Subject, context: FilterContext): Compiled {
  if (typeof rule === 'boolean') return { filter: withSifter(() => rule, siftByAnswer(rule)), cost: COST.free };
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
      return { filter: nameFilter(rule), cost: COST.name };
    case 'extension':
      return { filter: extensionFilter(rule), cost: COST.name };
    case 'beside':
      return { filter: besideFilter(rule), cost: COST.siblings };
    case 'holds':
      return { filter: holdsFilter(rule), cost: COST.listing };
    case 'size':
    case 'diskSize':
      return { filter: sizeFilter(rule, context), cost: measuring };
    case 'lastActive':
      return { filter: timeFilter(rule, context), cost: measuring };
    case 'modified':
    case 'accessed':
    case 'created':
      return { filter: timeFilter(rule, context), cost: COST.stat };
    case 'magic':
      return { filter: magicFilter(rule), cost: COST.head };
    case 'type':
      return { filter: typeFilter(rule), cost: COST.type };
    case 'text':
      return { filter: textFilter(rule, context), cost: COST.wholeFile };
    case 'is':
      return { filter: traitFilter(rule.what, context), cost: TRAIT_COSTS[rule.what] };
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
  return {
    filter: withSifter(filter, siftByGroup(kind, filters.map(sifterOf))),
    cost: parts.at(-1)?.cost ?? COST.free,
  };
}

/** A checked rule as a filter. Groups try their cheapest rules first, and stop once the answer is known. */
export function compileRule(rule: Rule, subject: Subject, context: FilterContext): Filter {
  return compile(rule, subject, context).filter;
}

/** Asks every part of a rule about one entry, to show the user which of them hold. */
export function answerRule(rule: Rule, entry: Entry, context: FilterContext): RuleAnswer {
  const of = isGroup(rule) ? rule.of.map((inner) => answerRule(inner, entry, context)) : [];
  const answered = isGroup(rule) ? { ...rule, of: of.map(({ holds }) => holds) } : rule;
  return { rule, holds: compileRule(answered, 'files', context)(entry), of };
}
