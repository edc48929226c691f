import { childPath } from '../../disk/path-relations';
import type { Row } from '../../rows/rows';
import { NO_COPY, UNREADABLE } from '../copy-codes';
import { isSecondView } from '../second-view';
import type { CompareContext } from './hash-file';
import { identicalFiles, type Links } from './identical-files';

/** Null when the disk cannot tell, which must not count as a copy. */
function isAnotherName(row: Row, other: Row): boolean | null {
  if (row.device === other.device && row.inode !== other.inode) return true;
  try {
    return !isSecondView(childPath(row.folder, row.name), childPath(other.folder, other.name));
  } catch {
    return null;
  }
}

/** For each row that is no reference, the position of a reference with its content, `NO_COPY` or `UNREADABLE`. */
export function findCopies(rows: Row[], isReference: boolean[], context: CompareContext): number[] {
  const copies = rows.map(() => UNREADABLE);
  const copyAmong = (references: number[], at: number): number =>
    references.find((reference) => isAnotherName(rows[at]!, rows[reference]!)) ?? NO_COPY;
  const referencesOf = (links: Links): number[] => links.filter((at) => isReference[at]);

  /** A file with a hard link among the references needs no reading. */
  function needReading(files: Links[]): boolean {
    const offered = files.filter((links) => referencesOf(links).length > 0);
    return files.some(
      (links) =>
        offered.some((other) => other !== links) &&
        links.some((at) => !isReference[at] && copyAmong(referencesOf(links), at) === NO_COPY),
    );
  }

  for (const identical of identicalFiles(rows, context, needReading)) {
    const all = identical.flat();
    const references = referencesOf(all);
    const namesakes = new Map(references.map((at) => [rows[at]!.name, at]));
    for (const at of all) {
      if (isReference[at]) continue;
      // A copy under the same name is the one that people recognise.
      const namesake = namesakes.get(rows[at]!.name);
      const copy = namesake === undefined ? NO_COPY : copyAmong([namesake], at);
      copies[at] = copy === NO_COPY ? copyAmong(references, at) : copy;
    }
  }
  return copies;
}
