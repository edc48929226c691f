import { createHash } from 'node:crypto';
import { CancelException } from '../../walker/cancel-exception';
import { Entry } from '../../walker/entry';
import { childPath } from '../../disk/path-relations';
import { typeOf } from './describe-entry';
import type { ScanStage } from '../protocol';
import type { Reporter } from './reporter';
import type { Row } from '../../rows/rows';

/** How much of each end of a file the first, cheap hash reads. */
const END_SIZE = 4096;
const CHUNK_SIZE = 1024 * 1024;

let buffer: Buffer | undefined;

const entryOf = (row: Row): Entry => Entry.at(childPath(row.folder, row.name), 'file');

/** Sets of two or more rows with one key. A row whose key is null is in none. */
function setsSharing<Key>(rows: Row[], keyOf: (row: Row) => Key | null): Row[][] {
  const sets = new Map<Key, Row[]>();
  for (const row of rows) {
    const key = keyOf(row);
    if (key !== null && !sets.get(key)?.push(row)) sets.set(key, [row]);
  }
  return [...sets.values()].filter((set) => set.length > 1);
}

/** SHA-256 of some ranges of a file, or null, with a report, when they cannot be read in full. */
function hashOf(row: Row, ranges: [from: number, to: number][], reporter: Reporter): string | null {
  buffer ??= Buffer.allocUnsafe(CHUNK_SIZE);
  const entry = entryOf(row);
  const hash = createHash('sha256');
  reporter.currentFolder = row.folder;
  try {
    for (const [from, to] of ranges) {
      for (let offset = from; offset < to;) {
        reporter.checkpoint(entry);
        const piece = entry.content()?.fill(buffer.subarray(0, Math.min(CHUNK_SIZE, to - offset)), offset);
        if (!piece?.length) {
          reporter.reportUnreadable(entry.path, entry.error ?? new Error('It changed during the scan'));
          return null;
        }
        hash.update(piece);
        offset += piece.length;
        reporter.comparedBytes += piece.length;
      }
    }
    return hash.digest('base64');
  } finally {
    entry.release();
  }
}

/** Splits files of one size into sets of identical ones: first by their two ends, and then by all that lies between. */
function identicalSets(rows: Row[], reporter: Reporter): Row[][] {
  const size = rows[0]?.size ?? 0;
  if (rows.length === 1) {
    reporter.comparedBytes += size;
    return [];
  }
  if (size <= 2 * END_SIZE) return setsSharing(rows, (row) => hashOf(row, [[0, size]], reporter));
  const head: [number, number] = [0, END_SIZE];
  const tail: [number, number] = [size - END_SIZE, size];
  const alike = setsSharing(rows, (row) => hashOf(row, [head, tail], reporter));
  // The middles of the files that differ already count as compared.
  reporter.comparedBytes += (rows.length - alike.flat().length) * (size - 2 * END_SIZE);
  return alike.flatMap((set) => setsSharing(set, (row) => hashOf(row, [[END_SIZE, size - END_SIZE]], reporter)));
}

/** Hard links to one file count once, under the first of its paths. */
function withoutHardLinks(rows: Row[], reporter: Reporter): Row[] {
  const others = new Set(
    setsSharing(rows, (row) => (row.inode === 0n ? null : `${row.device}:${row.inode}`)).flatMap((links) =>
      links.sort((a, b) => (childPath(a.folder, a.name) < childPath(b.folder, b.name) ? -1 : 1)).slice(1),
    ),
  );
  reporter.comparedBytes += others.size * (rows[0]?.size ?? 0);
  return rows.filter((row) => !others.has(row));
}

/** Lists the rows that have an identical twin among them, each with the number of its group. */
export function compareFiles(rows: Row[], { detail }: ScanStage, reporter: Reporter): void {
  try {
    for (const sameSize of setsSharing(rows, ({ size }) => size)) {
      for (const twins of identicalSets(withoutHardLinks(sameSize, reporter), reporter)) {
        const group = reporter.control.nextGroup();
        const first = entryOf(twins[0]!);
        const type = twins[0]?.type ?? typeOf(first, detail, reporter);
        first.release();
        for (const row of twins) reporter.list(entryOf(row), { ...row, group, type });
      }
    }
  } catch (error) {
    if (!(error instanceof CancelException)) throw error;
  }
}
