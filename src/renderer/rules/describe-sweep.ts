import { isGroup, ruleOf, type Rule, type Sweep, type Trait } from '../../shared/sweep';
import { capitalised, counted } from '../../shared/text';
import { anyOf, describeRule, listed } from './describe';

/** Past this many conditions a sentence is harder to read than the builder. */
const MAX_SPELLED_OUT = 12;

const PLACES: Partial<Record<Trait, string>> = {
  project: 'projects',
  managed: 'what programs manage',
  artefact: 'build artefacts',
  cache: 'caches',
  versionControl: 'version control',
};

const conditionsIn = (rule: Rule): number =>
  isGroup(rule) ? rule.of.reduce<number>((count, inner) => count + conditionsIn(inner), 0) : 1;

function provided(rule: Rule): string {
  const count = conditionsIn(rule);
  return count > MAX_SPELLED_OUT ? `as ${count} rules decide` : `if ${describeRule(rule)}`;
}

function placeIn(rule: Rule): string | undefined {
  if (typeof rule === 'boolean') return;
  if (rule.rule === 'is') return PLACES[rule.what];
  if (rule.rule !== 'name' || rule.match !== 'is') return;
  return `folders named ${anyOf(rule.values)}`;
}

/** An `enter` rule that only names places to stay out of needs no sentence of its own. */
function placesLeftOut(enter: Rule): string | null {
  if (!isGroup(enter) || enter.rule !== 'none') return null;
  const places = enter.of.flatMap((rule) => placeIn(rule) ?? []);
  // The shortest first, or "what programs manage" would seem to go on.
  places.sort((a, b) => a.length - b.length);
  return places.length === enter.of.length ? listed(places, 'and') : null;
}

const isManaged = (rule: Rule): boolean => typeof rule === 'object' && rule.rule === 'is' && rule.what === 'managed';

/** Leaves out "and it is not managed", for a sentence that begins with "Outside what programs manage". */
function withoutManaged(rule: Rule): Rule {
  if (!isGroup(rule) || rule.rule === 'any') return rule;
  const of =
    rule.rule === 'none'
      ? rule.of.filter((inner) => !isManaged(inner))
      : rule.of.map(withoutManaged).filter((inner) => inner !== true);
  return of.length === 0 || { ...rule, of };
}

const where = (rule: Rule, all: string, some: string): string | false =>
  rule !== false && (rule === true ? all : `${some} ${provided(rule)}`);

function whatIsListed(sweep: Sweep, shorten: (rule: Rule) => Rule): string {
  const [files, folders] = [shorten(ruleOf(sweep, 'files')), shorten(ruleOf(sweep, 'folders'))];
  const narrowed = (rule: Rule, noun: string) => where(rule, `every ${noun}`, `a ${noun},`) || 'nothing';
  if (sweep.duplicates) return narrowed(files, 'file that has an identical twin');
  if (sweep.duplicateFolders) return narrowed(folders, 'folder that has an identical twin');
  if (sweep.elsewhere !== undefined) {
    return narrowed(files, `file whose content is ${sweep.elsewhere ? 'also in a' : 'in no'} reference folder`);
  }
  const lists = [where(files, 'every file', 'a file'), where(folders, 'every folder whole', 'a whole folder')];
  return lists.filter(Boolean).join('; and ') || 'nothing';
}

/** The whole sweep in plain sentences. */
export function describeSweep(sweep: Sweep): string {
  const enter = ruleOf(sweep, 'enter');
  const leftOut = placesLeftOut(enter);
  const saysManaged = leftOut && isGroup(enter) && enter.of.some(isManaged);
  const what = whatIsListed(sweep, saysManaged ? withoutManaged : (rule) => rule);
  const sentences = [
    `${leftOut ? `outside ${leftOut}, ` : ''}lists ${what}`,
    enter !== true && !leftOut && (enter ? `looks in a folder only ${provided(enter)}` : 'looks in no subfolder'),
    sweep.maxDepth && `goes at most ${counted(sweep.maxDepth, 'level')} deep`,
    sweep.followLinks && 'follows links to folders',
    sweep.stayOnDisk && 'stays on the same disk',
    where(ruleOf(sweep, 'stopWhen'), 'stops at the first item', 'stops at an item'),
    sweep.maxResults && `stops after ${counted(sweep.maxResults, 'result')}`,
  ];
  return sentences.flatMap((sentence) => (sentence ? `${capitalised(sentence)}.` : [])).join(' ');
}
