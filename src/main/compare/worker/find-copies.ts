import { childPath } from '../../disk/path-relations';
import type { Row } from '../../rows/rows';
import { NO_COPY, UNREADABLE } from '../copy-codes';
import { isSecondView } from '../second-view';
import type { CompareContext } from './hash-file';
import { identicalFiles, type Links } from './identical-files';

/** When the disk cannot tell, it is taken for one: that only keeps a file. */
function mayBeSecondView(row: Row, other: Row): boolean {
  const isSameDevice = row.device === other.device;
  if (isSameDevice && row.inode !== other.inode) return false;
  const hasOneName = isSameDevice && row.links === 1;
  if (!hasOneName && row.name.toLowerCase() !== other.name.toLowerCase()) return false;
  try {
    return isSecondView(childPath(row.folder, row.name), childPath(other.folder, other.name));
  } catch {
    return true;
  }
}

/** For each row that is no reference, the position of a reference with its content, `NO_COPY` or `UNREADABLE`. */
export function findCopies(rows: Row[], isReference: boolean[], context: CompareContext): number[] {
  /** Among rows with one content. A reference that is one of the files in question, seen another way, is no copy. */
  function copyFinder(positions: number[]): (at: number) => number {
    const asked = positions.filter((at) => !isReference[at]);
    const references = positions.filter((at) => isReference[at]);
    const checked = new Map<number, boolean>();
    const isCopy = (reference: number): boolean => {
      if (!checked.has(reference))
        checked.set(reference, !asked.some((at) => mayBeSecondView(rows[at]!, rows[reference]!)));
      return checked.get(reference)!;
    };
    // A copy under the same name is the one that people recognise.
    const namesakes = new Map(references.map((at) => [rows[at]!.name, at]));
    let any: number | undefined;
    return (at) => {
      const namesake = namesakes.get(rows[at]!.name);
      return namesake !== undefined && isCopy(namesake) ? namesake : (any ??= references.find(isCopy) ?? NO_COPY);
    };
  }

  /** A file with a hard link among the references needs no reading. */
  function needReading(files: Links[]): boolean {
    const offered = files.filter((links) => links.some((at) => isReference[at]));
    return files.some((links) => {
      const asked = links.find((at) => !isReference[at]);
      return asked !== undefined && offered.some((other) => other !== links) && copyFinder(links)(asked) === NO_COPY;
    });
  }

  const copies = rows.map(() => UNREADABLE);
  for (const identical of identicalFiles(rows, context, needReading)) {
    const positions = identical.flat();
    const copyOf = copyFinder(positions);
    for (const at of positions) if (!isReference[at]) copies[at] = copyOf(at);
  }
  return copies;
}
