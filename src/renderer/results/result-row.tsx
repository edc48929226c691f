import { memo } from 'react';
import type { ResultRow } from '../../shared/results';
import { visible } from '../../shared/text';
import { formatSize } from '../../shared/values/size';
import { RowMarks, TickBox } from '../list/row-marks';
import { rowElementId } from '../list/use-result-list';
import { CategoryIcon } from '../ui/categories';
import { formatAge, formatDate } from '../ui/format';
import { PathText } from '../ui/path-text';
import { typeLabel } from './type-label';

interface RowProps {
  row: ResultRow;
  position: number;
  top: number;
  isTicked: boolean;
  isActive: boolean;
}

/** The grid hears the events of its rows, and finds the row by `data-position`. */
export const Row = memo(function Row({ row, position, top, isTicked, isActive }: RowProps) {
  const { group } = row;
  const name = visible(row.name);
  return (
    <div
      id={rowElementId(row.id)}
      role="row"
      className="row"
      aria-rowindex={position + 2}
      aria-selected={isTicked}
      data-position={position}
      data-active={isActive}
      data-group={group ? (group.isFirst ? 'first' : 'later') : undefined}
      style={{ top }}
    >
      <div role="gridcell" className="tick">
        <TickBox row={row} isTicked={isTicked} />
      </div>
      <div role="gridcell" className="name">
        <CategoryIcon category={row.category} kind={row.kind} />
        <bdi dir="ltr" className="truncate" title={name}>
          {name}
        </bdi>
        <RowMarks row={row} />
      </div>
      <div role="gridcell" className="folder muted">
        <PathText path={row.folder} />
      </div>
      <div role="gridcell" className="type muted">
        {typeLabel(row.kind, row.type, 'short')}
      </div>
      <div role="gridcell" className="size number">
        {formatSize(row.size)}
      </div>
      <div role="gridcell" className="modified number muted" title={formatDate(row.modified)}>
        {formatAge(row.modified)}
      </div>
    </div>
  );
});
