/** Chromium caps an element at 33,554,428 device pixels, which zoom and a dense screen divide. This is safely below. */
const MAX_HEIGHT = 2_000_000;

/** How a list of any length maps onto an element that the browser can scroll. An offset is in the list's own pixels. */
export interface ScrollScale {
  height: number;
  maxOffset: number;
  /** List pixels for each pixel scrolled: 1 until the list outgrows the cap. */
  ratio: number;
}

export function scrollScale(listHeight: number, viewport: number): ScrollScale {
  const height = Math.min(listHeight, MAX_HEIGHT);
  const maxOffset = Math.max(0, listHeight - viewport);
  return { height, maxOffset, ratio: listHeight > height ? maxOffset / (height - viewport) : 1 };
}

/** The ends are exact, although the browser rounds its scroll position. */
export function offsetAt(scrollTop: number, { maxOffset, ratio }: ScrollScale): number {
  return ratio > 1 && scrollTop >= maxOffset / ratio - 1 ? maxOffset : scrollTop * ratio;
}

/** The nearest offset at which a row is wholly in view. */
export function offsetShowing(position: number, rowHeight: number, offset: number, viewport: number): number {
  return Math.min(position * rowHeight, Math.max(offset, (position + 1) * rowHeight - viewport));
}
