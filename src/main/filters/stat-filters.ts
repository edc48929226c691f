import type { SizeRule } from '../../shared/sweep';
import { parseSize } from '../../shared/values/size';
import { diskSizeOf } from '../disk/disk-size';
import type { FileStats } from '../disk/readers/reader';
import type { Filter } from '../walker/directory-walker';
import type { Entry } from '../walker/entry';
import { measureFolder, type FolderMeasure } from '../measure/measure-folder';
import type { FilterContext } from './filter-context';
import { siftByStat, withSifter } from './sifters';

/** Measures a folder as part of a scan: it can be cancelled, and what it cannot read is reported. */
export function measureInScan(folder: Entry, context: FilterContext): FolderMeasure {
  const measure = measureFolder(folder, () => context.checkpoint(folder));
  for (const { path, error } of measure.unreadable) context.reportUnreadable(path, error);
  return measure;
}

export function sizeFilter(rule: SizeRule, context: FilterContext): Filter {
  const atLeast = rule.atLeast === undefined ? 0 : parseSize(rule.atLeast);
  const below = rule.below === undefined ? Infinity : parseSize(rule.below);
  const isOnDisk = rule.rule === 'diskSize';
  const fits = (size: number): boolean => size >= atLeast && size < below;
  const passes = (stat: FileStats | null): boolean => stat !== null && fits(isOnDisk ? diskSizeOf(stat) : stat.size);
  const filter = (entry: Entry): boolean =>
    entry.kind === 'folder'
      ? fits(measureInScan(entry, context)[isOnDisk ? 'diskBytes' : 'bytes'])
      : passes(entry.stat());
  return withSifter(filter, siftByStat(passes));
}
