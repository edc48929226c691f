import { CONTENT_TYPES, TYPE_GROUPS } from '../content-types';
import { quote, ValueError } from './value-error';

const TYPE_NAMES: string[] = [...TYPE_GROUPS, ...CONTENT_TYPES.map(({ id }) => id)];

/** A value of a type rule: a type id or a group. */
export function checkTypeName(value: string): void {
  if (TYPE_NAMES.includes(value)) return;
  const word = value.trim().toLowerCase().replace(/^\./, '');
  const meant =
    TYPE_NAMES.find((name) => word === name || word === `${name}s`) ??
    CONTENT_TYPES.find(({ extensions }) => extensions.includes(word))?.id;
  throw new ValueError(`${quote(value)} is not a type id or a group of types${meant ? `; try "${meant}"` : ''}`);
}
