/**
 * Gives the memory of working arrays back at once, and leaves them empty. The garbage collector would let tens of
 * megabytes from each sort pile up first. Node 20 cannot do this; Electron can.
 */
export function freeMemory(...arrays: ArrayBufferView[]): void {
  for (const { buffer } of arrays) (buffer as { transfer?(length: number): unknown }).transfer?.(0);
}
