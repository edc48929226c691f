import type { TimeRule } from '../../shared/sweep';
import { parseTime } from '../../shared/values/time';
import type { FileStats } from '../disk/readers/reader';
import type { Filter } from '../walker/directory-walker';
import type { Entry } from '../walker/entry';
import type { FilterContext } from './filter-context';
import { lastActiveOf } from './last-active';
import { siftByStat, withSifter } from './sifters';

export function timeFilter({ rule, ...bounds }: TimeRule, context: FilterContext): Filter {
  const since = bounds.since === undefined ? -Infinity : parseTime(bounds.since, context.now);
  const before = bounds.before === undefined ? Infinity : parseTime(bounds.before, context.now);
  const fits = (time: number | undefined): boolean => time !== undefined && time >= since && time < before;
  if (rule === 'lastActive') return (entry) => fits(lastActiveOf(entry, context));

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
  return withSifter(filter, siftByStat(passes));
}
