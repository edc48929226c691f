import { useEffect, useLayoutEffect, useRef, useState, type RefObject } from 'react';
import { offsetAt, offsetShowing, scrollScale } from './scroll-scale';
import { useSize } from './use-size';

const ROW_HEIGHT = 32;
const SPARE_ROWS = 6;
/** The range moves in steps of this many rows, so that not every pixel of scrolling asks for rows. */
const STEP = 2;

/** Which rows of a long list to draw, and where. The element scrolls, under a sticky header. */
export function useVirtualRows(
  ref: RefObject<HTMLElement | null>,
  rowCount: number,
  { rowHeight = ROW_HEIGHT, headerHeight = ROW_HEIGHT, spareRows = SPARE_ROWS, step = STEP } = {},
) {
  const viewport = Math.max(0, useSize(ref).height - headerHeight);
  const scale = scrollScale(rowCount * rowHeight, viewport);
  const { ratio, maxOffset } = scale;
  const [wantedOffset, setOffset] = useState(0);
  const offset = Math.min(wantedOffset, maxOffset);
  const scrollTop = Math.round(offset / ratio);
  /** The position that the element is known to have, which tells our own scrolling from the user's. */
  const known = useRef(0);

  useLayoutEffect(() => {
    const element = ref.current;
    if (!element || Math.abs(known.current - scrollTop) <= 1) return;
    element.scrollTop = scrollTop;
    known.current = element.scrollTop;
  }, [ref, scrollTop]);

  // Once the position is scaled, one notch of the wheel would jump over whole pages.
  const isScaled = ratio > 1;
  useEffect(() => {
    const element = ref.current;
    if (!element || !isScaled) return;
    const onWheel = (event: WheelEvent): void => {
      if (event.ctrlKey) return;
      event.preventDefault();
      setOffset((current) => Math.max(0, Math.min(maxOffset, current + event.deltaY)));
    };
    element.addEventListener('wheel', onWheel, { passive: false });
    return () => element.removeEventListener('wheel', onWheel);
  }, [ref, isScaled, maxOffset]);

  const start = Math.floor(offset / rowHeight / step) * step - spareRows;
  const slots = Math.min(400, Math.ceil(viewport / rowHeight) + 2 * spareRows + step);
  return {
    from: Math.max(0, start),
    count: slots + Math.min(0, start),
    /** The most that `count` can be. */
    slots,
    pageLength: Math.max(1, Math.floor(viewport / rowHeight) - 1),
    height: scale.height,
    topOf: (position: number): number => position * rowHeight - (isScaled ? offset - scrollTop : 0),
    reveal: (position: number): void =>
      setOffset((current) => offsetShowing(position, rowHeight, Math.min(current, maxOffset), viewport)),
    onScroll: (): void => {
      const position = ref.current?.scrollTop ?? 0;
      if (position === known.current) return;
      known.current = position;
      setOffset(offsetAt(position, scale));
    },
  };
}
