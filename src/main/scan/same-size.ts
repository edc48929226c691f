import type { Pacer } from '../threads/pacer';
import type { RowTable } from '../rows/row-table';
import { RowBatchBuilder, type RowBatch } from '../rows/rows';
import { allIds, sortIds } from '../rows/sort-ids';

/** A task should be worth its message, yet small enough that the threads finish together. */
const TASK_FILES = 512;
const TASK_BYTES = 32_000_000;

/** The files that share their size with another, largest first, in batches that never split a size. */
export async function sameSizeFiles(
  table: RowTable,
  pacer: Pacer,
): Promise<{ totalBytes: number; batches: AsyncGenerator<RowBatch> }> {
  const { size } = table.columns;
  const bySize = (await sortIds(allIds(table.count), (id) => size[id]!, pacer)).reverse();
  const sizeAt = (at: number): number | undefined => size[bySize[at] ?? -1];
  const isShared = (at: number): boolean => sizeAt(at) === sizeAt(at - 1) || sizeAt(at) === sizeAt(at + 1);

  let totalBytes = 0;
  await pacer.ranges(bySize.length, (from, to) => {
    for (let at = from; at < to; at++) if (isShared(at)) totalBytes += sizeAt(at)!;
  });

  async function* batches(): AsyncGenerator<RowBatch> {
    const batch = new RowBatchBuilder();
    for (let at = 0, bytes = 0; at < bySize.length; at++) {
      if (at % 1024 === 0 && pacer.isDue) await pacer.pause();
      if (!isShared(at)) continue;
      batch.add(table.row(bySize[at]!));
      bytes += sizeAt(at)!;
      if (sizeAt(at) === sizeAt(at + 1) || (batch.count < TASK_FILES && bytes < TASK_BYTES)) continue;
      bytes = 0;
      yield batch.take();
    }
    if (batch.count > 0) yield batch.take();
  }
  return { totalBytes, batches: batches() };
}
