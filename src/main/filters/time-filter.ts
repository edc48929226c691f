import type { TimeRule } from '../../shared/sweep';
import { parseTime } from '../../shared/values/time';
import type { Filter } from '../walker/directory-walker';
import type { Entry } from '../walker/entry';
import type { FilterContext } from './filter-context';
import { lastActiveOf } from './last-active';

const TIME_FIELDS = { modified: 'mtimeMs', accessed: 'atimeMs', created: 'birthtimeMs' } as const;

function timeOf(entry: Entry, kind: TimeRule['rule'], context: FilterContext): number | undefined {
  if (kind === 'lastActive') return lastActiveOf(entry, context);
  const time = entry.stat()?.[TIME_FIELDS[kind]];
  if (time !== 0 || kind !== 'created') return time;
  // Taking this for 1970 would make every file on such a disk look old.
  entry.error ??= new Error('Its disk does not record when it was created');
  return undefined;
}

export function timeFilter(rule: TimeRule, context: FilterContext): Filter {
  const since = rule.since === undefined ? -Infinity : parseTime(rule.since, context.now);
  const before = rule.before === undefined ? Infinity : parseTime(rule.before, context.now);
  return (entry) => {
    const time = timeOf(entry, rule.rule, context);
    return time !== undefined && time >= since && time < before;
  };
}
