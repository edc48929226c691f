import type { ActionKind, ActionRequest, RequestOf } from '../../../shared/actions';
import { copy } from './copy';
import { erase } from './erase';
import { fixExtensions } from './fix-extensions';
import { move } from './move';
import type { Policy, Setting } from './policy';
import { rename } from './rename';
import { trash } from './trash';

const KINDS: { [Kind in ActionKind]: (request: RequestOf<Kind>, setting: Setting) => Policy } = {
  trash,
  move,
  copy,
  erase,
  rename,
  'fix-extensions': fixExtensions,
};

/** Throws for a request that cannot be carried out at all, such as one with an unusable destination. */
export function policyFor(request: ActionRequest, setting: Setting): Policy {
  return policyOfKind(request.kind, request, setting);
}

/** The type parameter lets the compiler see that a kind and its request belong together. */
function policyOfKind<Kind extends ActionKind>(kind: Kind, request: RequestOf<Kind>, setting: Setting): Policy {
  return KINDS[kind](request, setting);
}
