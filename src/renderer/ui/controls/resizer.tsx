import './resizer.css';
import { useRef, type KeyboardEvent, type PointerEvent } from 'react';
import { rememberSizes, setSize, useSizes } from './sizes-store';
import { useWindowWidth } from '../hooks/use-window-width';

const KEY_STEP = 16;

interface ResizerProps {
  /** Its key in the stored sizes. */
  name: string;
  label: string;
  width: number;
  min: number;
  max: number;
  /** The edge that the handle lies on. */
  edge: 'left' | 'right';
  /** For a width that is not stored in pixels. */
  toStored?: (width: number) => number;
}

/** A handle that sets a width by dragging, or with the arrow keys, Home and End. Enter or a double click resets it. */
export function Resizer({ name, label, width, min, max, edge, toStored = Math.round }: ResizerProps) {
  const drag = useRef<{ x: number; width: number }>(null);
  const sign = edge === 'right' ? 1 : -1;
  const resize = (wanted: number): void => setSize(name, toStored(Math.max(min, Math.min(max, wanted))));
  const reset = (): void => {
    setSize(name, undefined);
    rememberSizes();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = sign * KEY_STEP;
    const wanted = { ArrowRight: width + step, ArrowLeft: width - step, Home: min, End: max }[event.key];
    if (event.key === 'Enter') reset();
    if (wanted === undefined) return;
    event.preventDefault();
    resize(wanted);
  };
  const onPointerDown = (event: PointerEvent): void => {
    if (event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    drag.current = { x: event.clientX, width };
  };
  return (
    <div
      role="separator"
      className="resizer"
      aria-label={label}
      aria-orientation="vertical"
      aria-valuenow={Math.round(width)}
      aria-valuemin={min}
      aria-valuemax={Math.round(max)}
      tabIndex={0}
      onKeyDown={onKeyDown}
      onKeyUp={({ key }) => key !== 'Tab' && rememberSizes()}
      onDoubleClick={reset}
      onPointerDown={onPointerDown}
      onPointerMove={({ clientX }) => drag.current && resize(drag.current.width + sign * (clientX - drag.current.x))}
      onLostPointerCapture={() => {
        drag.current = null;
        rememberSizes();
      }}
    />
  );
}

interface Pane {
  name: string;
  initial: number;
  min: number;
  /** The most that it may take of the window's width. */
  share: number;
}

/** The props of a pane's `Resizer`. A width that was chosen in a larger window is held to what fits this one. */
export function usePaneWidth({ name, initial, min, share }: Pane) {
  const max = Math.max(min, Math.round(useWindowWidth() * share));
  const wanted = useSizes((sizes) => sizes[name] ?? initial);
  return { name, min, max, width: Math.max(min, Math.min(max, wanted)) };
}
