import type { RequestOf } from '../../../shared/actions';
import { moveItem } from '../transfer/transfer';
import { confirmRemoval } from './departure';
import { Destination } from './destination';
import { CAN_BE_UNDONE, type Policy, type Setting } from './policy';

export function move(request: RequestOf<'move'>, setting: Setting): Policy {
  const destination = new Destination(request, setting);
  return {
    effect: 'moves',
    undo: 'here',
    destination: destination.path,
    admit: (item, listing) => destination.admit(item, listing),
    notes: () => [{ tone: 'note', text: `Nothing is overwritten. ${CAN_BE_UNDONE}` }],
    steps: (items) =>
      destination.steps(items, (item, step, context) => moveItem(step, context, () => confirmRemoval(item, context))),
  };
}
