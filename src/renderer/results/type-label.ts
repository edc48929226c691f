import { contentType, type TypeId } from '../../shared/content-types';
import type { ItemKind } from '../../shared/item';

const KIND_LABELS = { folder: 'Folder', link: 'Link', other: 'Special' };

/** The short form is for the Type column. */
export function typeLabel(kind: ItemKind, type: TypeId | null | undefined, form: 'short' | 'long'): string {
  if (kind !== 'file') return KIND_LABELS[kind];
  if (type) return form === 'short' ? type.toUpperCase() : contentType(type).label;
  if (type === undefined) return '';
  return form === 'short' ? '—' : 'No known signature';
}
