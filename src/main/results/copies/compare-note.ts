import type { CompareNote } from '../../../shared/compare';
import { childPath } from '../../disk/path-relations';
import type { ResultSet } from '../result-set';
import { choiceNoteOf } from './keep-one';

/** FAT keeps times to two seconds, so a smaller difference does not tell which file is newer. */
const SAME_TIME_MS = 2000;

export function compareNoteOf(results: ResultSet, id: number): CompareNote | null {
  const { counterpart, modified, group } = results.table.row(id);
  if (group) return results.ticked[id] ? null : choiceNoteOf(results, id);
  if (!counterpart) return null;
  const path = childPath(counterpart.folder, counterpart.name);
  if (results.sweep.elsewhere) return { kind: 'copy', path };
  const lead = modified - counterpart.modified;
  return { kind: 'namesake', path, newer: Math.abs(lead) <= SAME_TIME_MS ? null : lead > 0 ? 'this' : 'that' };
}
