import { dirname } from 'node:path';
import { errorCode } from '../../disk/fs-error';
import { childPath } from '../../disk/path-relations';
import { statAt } from '../../disk/stat-at';
import { Skip } from '../control';
import type { MoveStep } from '../journal/journal-records';
import { departure } from '../kinds/departure';
import { CAN_BE_UNDONE, type Policy, type Setting } from '../kinds/policy';
import type { ActionItem, PlannedItem } from '../plan/action-item';
import { findUnchanged } from '../plan/recheck';
import { changeCase, isCaseChange } from '../run/change-case';
import type { Steps } from '../run/steps';
import { moveItem } from '../transfer/transfer';
import { Targets } from './targets';

/** How disks answer a name with a sign that they cannot store. exFAT says that there is no such file. */
const BAD_NAME = new Set(['ENOENT', 'EINVAL', 'EILSEQ']);

/** The policy of a kind that gives items new names where they lie. `nameFor` throws `Skip` to refuse one. */
export function renaming({ guards, checkpoint }: Setting, nameFor: (item: ActionItem) => string): Policy {
  const targets = new Targets({ onClash: 'number', checkpoint });
  const steps: Steps<PlannedItem, MoveStep> = {
    describe(planned, context, attempt, lead) {
      const step = departure(planned, context);
      const to = targets.finalPathOf(planned, attempt, lead);
      return { ...step, to, caseOnly: isCaseChange(planned.path, to) || undefined };
    },
    perform({ item }, step, context) {
      try {
        if (!step.caseOnly) return void moveItem(step, context, () => findUnchanged(item));
        findUnchanged(item);
        changeCase(step, context);
      } catch (error) {
        const isRefused = BAD_NAME.has(errorCode(error) ?? '') && statAt(item.path) && !statAt(step.to);
        throw isRefused ? new Skip('Its disk refuses that name') : error;
      }
    },
    wanted: (planned) => targets.wantedBy(planned),
  };
  return {
    effect: 'renames',
    undo: 'here',
    targets,
    splitsFolders: true,
    admit(item, _listing, lead) {
      const target = lead
        ? targets.wantBeside(item, lead)
        : targets.want(item, childPath(dirname(item.path), nameFor(item)));
      if (guards.reservation(target)) throw new Skip('That name is reserved');
      return [];
    },
    notes: () => [{ tone: 'note', text: `Nothing is overwritten. ${CAN_BE_UNDONE}` }],
    steps: () => steps,
  };
}
