import './pictures.css';
import { useRef, type KeyboardEvent, type MouseEvent } from 'react';
import { useListedSummary } from '../list/listed-summary';
import { useResultList } from '../list/use-result-list';
import { useSize } from '../ui/hooks/use-size';
import { useVirtualRows } from '../ui/hooks/use-virtual-rows';
import { openLargePreview } from './pictures-store';
import { Tile } from './tile';

const LEAST_TILE_WIDTH = 156;
const LINES = { rowHeight: 180, headerHeight: 0, spareRows: 1, step: 1 };
/** The most rows that the main process gives at once. */
const MOST_ROWS = 500;

const isPlain = ({ shiftKey, ctrlKey, metaKey }: KeyboardEvent | MouseEvent): boolean =>
  !shiftKey && !ctrlKey && !metaKey;

/** The results as pictures. It behaves as the list does, but a double click or Enter opens the large preview. */
export function Thumbnails() {
  const { shown } = useListedSummary();
  const element = useRef<HTMLDivElement>(null);
  const perLine = Math.max(1, Math.floor(useSize(element).width / LEAST_TILE_WIDTH));
  const lineCount = Math.ceil(shown / perLine);
  const lineOf = (position: number): number => Math.floor(position / perLine);
  const lines = useVirtualRows(element, lineCount, LINES);
  const { page, isTicked, activeId, menu, gridProps } = useResultList(element, {
    from: lines.from * perLine,
    count: Math.min(MOST_ROWS, lines.count * perLine),
    pageLength: lines.pageLength,
    perLine,
    reveal: (position) => lines.reveal(lineOf(position)),
  });

  const { from = 0, rows = [] } = page ?? {};
  const drawn = [...new Set(rows.map((_, at) => lineOf(from + at)))];
  const tileAt = (position: number) => {
    const row = rows[position - from];
    if (!row) return null;
    const endsGroup = position === shown - 1 || rows[position - from + 1]?.group?.isFirst === true;
    const state = { row, position, endsGroup, isTicked: isTicked(row), isActive: row.id === activeId };
    return <Tile key={position % perLine} {...state} />;
  };

  return (
    <>
      <div
        {...gridProps}
        ref={element}
        className="grid thumbnails"
        aria-rowcount={lineCount}
        aria-colcount={perLine}
        data-empty={shown === 0}
        onScroll={lines.onScroll}
        onKeyDown={(event) => {
          if (event.key !== 'Enter' || !isPlain(event)) return gridProps.onKeyDown(event);
          event.preventDefault();
          openLargePreview();
        }}
        onDoubleClick={(event) => {
          const target = event.target as Element;
          if (isPlain(event) && target.closest('.tile') && !target.closest('.tick')) openLargePreview();
        }}
      >
        <div role="rowgroup" className="rows" style={{ height: lines.height }}>
          {drawn.map((line) => (
            <div
              // By slot, so that scrolling fills the same elements again instead of making new ones.
              key={line % drawn.length}
              role="row"
              className="tile-line"
              aria-rowindex={line + 1}
              style={{
                top: lines.topOf(line),
                height: LINES.rowHeight,
                gridTemplateColumns: `repeat(${perLine}, 1fr)`,
              }}
            >
              {Array.from({ length: perLine }, (_, at) => tileAt(line * perLine + at))}
            </div>
          ))}
        </div>
      </div>
      {menu}
    </>
  );
}
