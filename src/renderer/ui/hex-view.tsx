import type { PointerEvent } from 'react';
import { formatHex } from '../../shared/values/hex';

interface HexViewProps {
  bytes: Uint8Array;
  /** Where in the file `bytes` begin. */
  offset: number;
  columns: number;
  marked: { offset: number; length: number } | null;
  /** Makes the bytes pickable. `extend` is true for a shift-click and while dragging. */
  onPick?: (offset: number, extend: boolean) => void;
}

const letterOf = (byte: number): string => (byte >= 0x20 && byte < 0x7f ? String.fromCharCode(byte) : '·');

export function HexView({ bytes, offset, columns, marked, onPick }: HexViewProps) {
  const markOf = (at: number): string =>
    marked && at >= marked.offset && at < marked.offset + marked.length ? 'marked' : '';
  const pickable = (at: number) =>
    onPick && {
      onPointerDown: (event: PointerEvent) => onPick(at, event.shiftKey),
      onPointerEnter: (event: PointerEvent) => event.buttons === 1 && onPick(at, true),
    };
  const lines = Array.from({ length: Math.ceil(bytes.length / columns) }, (_, line) => ({
    start: offset + line * columns,
    values: [...bytes.subarray(line * columns, (line + 1) * columns)],
  }));
  return (
    <div className="hex-view">
      {lines.map(({ start, values }) => (
        <div key={start}>
          <span className="offset">{start.toString(16).toUpperCase().padStart(4, '0')}</span>
          {Array.from({ length: columns }, (_, at) =>
            at < values.length ? (
              <span key={at} className={`byte ${markOf(start + at)}`} {...pickable(start + at)}>
                {formatHex(values.slice(at, at + 1))}
              </span>
            ) : (
              <span key={at} className="byte">
                {'  '}
              </span>
            ),
          )}
          <span className="letters" aria-hidden>
            {values.map((byte, at) => (
              <span key={at} className={markOf(start + at)} {...pickable(start + at)}>
                {letterOf(byte)}
              </span>
            ))}
          </span>
        </div>
      ))}
    </div>
  );
}
