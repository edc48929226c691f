import type { TimeRule } from '../../shared/sweep';
import { parseTime } from '../../shared/values/time';
import type { FileStats } from '../disk/readers/reader';
import type { Entry } from '../walker/entry';
import type { FilterContext, RuleTest } from './filter-context';
import { lastActiveOf } from './last-active';
import { doubt, siftByStat } from './sifters';

export function timeTest({ rule, ...bounds }: TimeRule, context: FilterContext): RuleTest {
  const since = bounds.since === undefined ? -Infinity : parseTime(bounds.since, context.now);
  const before = bounds.before === undefined ? Infinity : parseTime(bounds.before, context.now);
  const fits = (time: number | undefined): boolean => time !== undefined && time >= since && time < before;
  if (rule === 'lastActive') return { filter: (entry) => fits(lastActiveOf(entry, context)), sift: doubt };

  const passes = (stat: FileStats): boolean | null => {
    if (rule !== 'created') return fits(rule === 'modified' ? stat.mtimeMs : stat.atimeMs);
    // Taking this for 1970 would make every file on such a disk look old.
    return stat.birthtimeMs === 0 ? null : fits(stat.birthtimeMs);
  };
  const filter = (entry: Entry): boolean => {
    const stat = entry.stat();
    const answer = stat !== null && passes(stat);
    if (answer === null) entry.error ??= new Error('Its disk does not record when it was created');
    return answer === true;
  };
  return { filter, sift: siftByStat(passes) };
}
