import { randomUUID } from 'node:crypto';
import { createWriteStream } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import type { ExportFormat } from '../../shared/results';
import type { Sweep } from '../../shared/sweep';
import { reasonOf } from '../disk/fs-error';
import { formatHeader, formatRows } from './format-rows';
import type { ResultTable } from './result-table';

const ROWS_A_WRITE = 1000;

/** Writes beside the target and renames at the end, so that a failure leaves an older file of that name whole. */
export async function exportRows(
  table: ResultTable,
  ids: Uint32Array,
  format: ExportFormat,
  path: string,
  sweep?: Sweep,
): Promise<void> {
  function* pieces(): Generator<Buffer> {
    // Without the mark, Excel reads the file in the system's code page and garbles the names.
    if (format === 'csv') yield Buffer.from('\ufeff');
    yield formatHeader(format);
    for (let at = 0; at < ids.length; at += ROWS_A_WRITE) {
      const rows = Array.from(ids.subarray(at, at + ROWS_A_WRITE), (id) => table.row(id));
      yield formatRows(rows, format, sweep);
    }
  }
  const unfinished = join(dirname(path), `.file-sweeper-${randomUUID()}`);
  try {
    await pipeline(pieces(), createWriteStream(unfinished, { flags: 'wx', flush: true }));
    await rename(unfinished, path);
  } catch (cause) {
    await rm(unfinished, { force: true }).catch(() => {});
    throw new Error(`Cannot write ${path}: ${reasonOf(cause)}`, { cause });
  }
}
