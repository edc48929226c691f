import { CONTENT_TYPES } from '../../shared/content-types';
import { bytesOf } from '../../shared/magic-presets';
import type { MagicRule, TypeRule } from '../../shared/sweep';
import { typeOf } from '../content/type-of';
import type { Filter } from '../walker/directory-walker';

export function magicFilter(rule: MagicRule): Filter {
  const { pattern, offset } = bytesOf(rule);
  return (entry) => {
    const bytes = entry.content()?.read(offset, pattern.length);
    return bytes?.length === pattern.length && pattern.every((byte, at) => byte === null || byte === bytes[at]);
  };
}

export function typeFilter({ values }: TypeRule): Filter {
  const types = CONTENT_TYPES.filter(({ id, group }) => values.includes(id) || values.includes(group));
  const wanted = new Set<string | null>(types.map(({ id }) => id));
  return (entry) => wanted.has(typeOf(entry));
}
