import type { comparisonOf } from '../../../shared/sweep';
import { listDuplicates } from './duplicates';
import { listElsewhere } from './elsewhere';
import type { ScanSteps } from './scan-steps';
import { listTwinFolders } from './twin-folders';

/** What a scan does in place of a plain walk, by the key of the sweep that asks for it. */
export const COMPARISONS: Record<NonNullable<ReturnType<typeof comparisonOf>>, (steps: ScanSteps) => Promise<void>> = {
  duplicates: listDuplicates,
  duplicateFolders: listTwinFolders,
  elsewhere: listElsewhere,
};
