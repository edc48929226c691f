import type { RequestOf } from '../../../shared/actions';
import { recheck } from '../plan/recheck';
import { copyItem } from '../transfer/transfer';
import { Destination } from './destination';
import type { Policy, Setting } from './policy';

export function copy(request: RequestOf<'copy'>, setting: Setting): Policy {
  const destination = new Destination(request, setting);
  return {
    effect: 'copies',
    undo: 'never',
    destination: destination.path,
    admit: (item, listing) => destination.admit(item, listing),
    notes: () => [
      { tone: 'note', text: 'Nothing is overwritten, and the originals stay. Undo does not remove copies.' },
    ],
    steps: (items) =>
      destination.steps(items, (item, step, context) =>
        copyItem(step, context, () => recheck(item, context.mounts, context.checkpoint)),
      ),
  };
}
