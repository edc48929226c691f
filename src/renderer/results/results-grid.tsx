import { useRef } from 'react';
import { useResultList } from '../list/use-result-list';
import { useSummary } from '../scan/scan-store';
import { useVirtualRows } from '../ui/use-virtual-rows';
import { GridHeader } from './grid-header';
import { Row } from './result-row';

export function ResultsGrid() {
  const { shown } = useSummary();
  const element = useRef<HTMLDivElement>(null);
  const { height, topOf, onScroll, ...layout } = useVirtualRows(element, shown);
  const { page, isTicked, activeId, menu, gridProps } = useResultList(element, layout);
  return (
    <>
      <div
        {...gridProps}
        ref={element}
        className="grid results-grid"
        aria-rowcount={shown + 1}
        data-empty={shown === 0}
        onScroll={onScroll}
      >
        <GridHeader />
        {shown > 0 && (
          <div role="rowgroup" className="rows" style={{ height }}>
            {page?.rows.map((row, at) => (
              <Row
                // By slot, so that scrolling fills the same elements again instead of making new ones.
                key={(page.from + at) % page.rows.length}
                row={row}
                position={page.from + at}
                top={topOf(page.from + at)}
                isTicked={isTicked(row)}
                isActive={row.id === activeId}
              />
            ))}
          </div>
        )}
      </div>
      {menu}
    </>
  );
}
