import type { SizeRule, TimeRule } from '../../shared/sweep';
import { parseSize } from '../../shared/values/size';
import { parseTime } from '../../shared/values/time';
import type { Filter } from '../walker/directory-walker';
import type { Entry } from '../walker/entry';
import { measureFolder, type FolderMeasure } from '../measure/measure-folder';
import type { FilterContext } from './filter-context';

/** Measures a folder as part of a scan: it can be cancelled, and what it cannot read is reported. */
export function measureInScan(folder: Entry, context: FilterContext): FolderMeasure {
  const measure = measureFolder(folder, () => context.checkpoint(folder));
  for (const { path, error } of measure.unreadable) context.reportUnreadable(path, error);
  return measure;
}

export function sizeFilter(rule: SizeRule, context: FilterContext): Filter {
  const atLeast = rule.atLeast === undefined ? 0 : parseSize(rule.atLeast);
  const below = rule.below === undefined ? Infinity : parseSize(rule.below);
  return (entry) => {
    const size = entry.kind === 'folder' ? measureInScan(entry, context).bytes : entry.stat()?.size;
    return size !== undefined && size >= atLeast && size < below;
  };
}

const TIME_FIELDS = { modified: 'mtimeMs', accessed: 'atimeMs', created: 'birthtimeMs' } as const;

export function timeFilter(rule: TimeRule, { now }: FilterContext): Filter {
  const since = rule.since === undefined ? -Infinity : parseTime(rule.since, now);
  const before = rule.before === undefined ? Infinity : parseTime(rule.before, now);
  const field = TIME_FIELDS[rule.rule];
  return (entry) => {
    const time = entry.stat()?.[field];
    if (time === 0 && field === 'birthtimeMs') {
      // Taking this for 1970 would make every file on such a disk look old.
      entry.error ??= new Error('Its disk does not record when it was created');
      return false;
    }
    return time !== undefined && time >= since && time < before;
  };
}
