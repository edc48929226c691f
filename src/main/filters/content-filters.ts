import { CONTENT_TYPES } from '../../shared/content-types';
import { bytesOf } from '../../shared/magic-presets';
import type { MagicRule, TypeRule } from '../../shared/sweep';
import { detectType, type Detection } from '../content/detect-type';
import { typeOf } from '../content/type-of';
import type { Filter } from '../walker/directory-walker';
import type { Entry } from '../walker/entry';

export function magicFilter(rule: MagicRule): Filter {
  const { pattern, offset } = bytesOf(rule);
  return (entry) => {
    const bytes = entry.content()?.read(offset, pattern.length);
    return bytes?.length === pattern.length && pattern.every((byte, at) => byte === null || byte === bytes[at]);
  };
}

// Entries are judged one after another, so remembering the last is enough to detect each only once.
let lastEntry: Entry | null = null;
let lastDetection: Detection | null = null;

export function detectionOf(entry: Entry): Detection | null {
  if (entry !== lastEntry) {
    const content = entry.content();
    lastDetection = content && detectType(content);
    lastEntry = entry;
  }
  return lastDetection;
}

/** Whether `detectionOf` can answer without reading. */
export function isDetected(entry: Entry): boolean {
  return entry === lastEntry;
}

export function typeFilter({ values }: TypeRule): Filter {
  const types = CONTENT_TYPES.filter(({ id, group }) => values.includes(id) || values.includes(group));
  const wanted = new Set<string | null>(types.map(({ id }) => id));
  return (entry) => wanted.has(typeOf(entry));
}
