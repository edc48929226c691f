import { basename, dirname } from 'node:path';
import { natureOf, type Nature } from '../../compare/clutter';
import { asError } from '../../disk/fs-error';
import { measureInScan } from '../../filters/stat-filters';
import { offLimitsTest } from '../../places/off-limits';
import { PlaceFinder } from '../../places/place-finder';
import { Entry } from '../../walker/entry';
import type { DescribedFolder } from '../protocol';
import { describeEntry } from './describe-entry';
import type { Reporter } from './reporter';

/* What comparisons ask of a thread besides the content of files. */

function find(path: string, reporter: Reporter): Entry | null {
  try {
    return Entry.find(path);
  } catch (error) {
    reporter.reportUnreadable(path, asError(error));
    return null;
  }
}

export function natureAt(path: string, reporter: Reporter): Nature | null {
  const entry = find(path, reporter);
  if (entry) reporter.checkpoint(entry);
  return entry && natureOf(entry);
}

export function describeFolder(path: string, reporter: Reporter): DescribedFolder | null {
  const folder = Entry.at(path, 'folder', 0, '', reporter.snapshot);
  const row = describeEntry(folder, 'stat', reporter);
  return row && { row, stamp: measureInScan(folder, reporter).stamp };
}

/** Whether a copy in this reference folder will stay. One that will not is reported. */
export function isLasting(path: string, reporter: Reporter): boolean {
  const offLimits = offLimitsTest();
  const isOffLimits = (folder: string): boolean =>
    dirname(folder) !== folder && (offLimits(folder, basename(folder)) !== null || isOffLimits(dirname(folder)));
  const isRemade = new PlaceFinder().downTo(path).some(({ place }) => place.artefact || place.cache);
  if (!isRemade && !isOffLimits(path)) return true;
  reporter.skip(path, 'A copy in a trash, a cache or a build artefact does not count', true);
  return false;
}
