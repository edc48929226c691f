import { CONTENT_TYPES } from '../../shared/content-types';
import { bytesOf } from '../../shared/magic-presets';
import type { MagicRule, TypeRule } from '../../shared/sweep';
import { typeOf } from '../content/type-of';
import { HEAD_SIZE } from '../disk/file-content';
import type { Filter } from '../walker/directory-walker';
import { siftByHead, withSifter } from './sifters';

export function magicFilter(rule: MagicRule): Filter {
  const { pattern, offset } = bytesOf(rule);
  const isAt = (bytes: Buffer, start: number): boolean =>
    pattern.every((byte, at) => byte === null || byte === bytes[start + at]);
  const filter: Filter = (entry) => {
    const bytes = entry.content()?.read(offset, pattern.length);
    return bytes?.length === pattern.length && isAt(bytes, 0);
  };
  const end = offset + pattern.length;
  return end > HEAD_SIZE
    ? filter
    : withSifter(
        filter,
        siftByHead(end, (head) => isAt(head, offset)),
      );
}

export function typeFilter({ values }: TypeRule): Filter {
  const types = CONTENT_TYPES.filter(({ id, group }) => values.includes(id) || values.includes(group));
  const wanted = new Set<string | null>(types.map(({ id }) => id));
  return (entry) => wanted.has(typeOf(entry));
}
