import type { SizeRule } from '../../shared/sweep';
import { parseSize } from '../../shared/values/size';
import { diskSizeOf } from '../disk/disk-size';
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
  const isOnDisk = rule.rule === 'diskSize';
  const sizeOf = (entry: Entry): number | undefined => {
    if (entry.kind === 'folder') return measureInScan(entry, context)[isOnDisk ? 'diskBytes' : 'bytes'];
    const stat = entry.stat();
    return stat ? (isOnDisk ? diskSizeOf(stat) : stat.size) : undefined;
  };
  return (entry) => {
    const size = sizeOf(entry);
    return size !== undefined && size >= atLeast && size < below;
  };
}
