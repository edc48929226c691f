import type { ResultRow } from '../../shared/results';
import { formatSize } from '../../shared/values/size';

/** Rounding to whole blocks makes every small file differ, which is not worth saying. */
export function differMuch(one: number, other: number): boolean {
  const [less, more] = [Math.min(one, other), Math.max(one, other)];
  return more - less >= 1e6 && more >= less * 1.25;
}

/** What to say beside a row's space on disk, where that alone would mislead. */
export function sizeNote({ size, diskSize, gain, cloudOnly }: ResultRow): string | null {
  if (differMuch(gain, diskSize)) return `frees ${formatSize(gain)}`;
  return cloudOnly || differMuch(size, diskSize) ? `${formatSize(size)} apparent` : null;
}
