import { ChevronRight, Flag } from 'lucide-react';
import { memo } from 'react';
import type { TreeLine } from '../../shared/overview';
import { flagLabel } from '../../shared/places';
import type { Target } from '../../shared/results';
import { counted, visible } from '../../shared/text';
import { formatSize } from '../../shared/values/size';
import { FileName } from '../list/file-name';
import { TickBox } from '../list/row-marks';
import { CategoryIcon } from '../ui/categories';
import { shortPath } from '../ui/format';

const INDENT = 14;
/** Deeper lines are not indented further, so that their names keep some room. */
const MAX_INDENTS = 8;

export const lineElementId = ({ kind, id }: Target): string => `tree-${kind}-${id}`;

interface LineProps {
  line: TreeLine;
  position: number;
  top: number;
  isActive: boolean;
}

function FolderTickBox({ line: { name, ticks } }: Pick<LineProps, 'line'>) {
  return (
    <input
      ref={(box) => void (box && (box.indeterminate = ticks === 'some'))}
      type="checkbox"
      className="checkbox"
      tabIndex={-1}
      aria-label={`Tick ${visible(name)}`}
      checked={ticks === 'all'}
      readOnly
    />
  );
}

/** The tree hears the events of its lines, and finds the line by `data-position`. */
export const Line = memo(function Line({ line, position, top, isActive }: LineProps) {
  const { row, bytes, count, ticks, flag } = line;
  const name = visible(line.name);
  const facts = [formatSize(bytes), !row && counted(count, 'item'), flag && visible(flagLabel(flag))];
  const about = facts.filter(Boolean).join(', ');
  return (
    <div
      id={lineElementId(line.target)}
      role="treeitem"
      className="row"
      aria-label={`${name}: ${about}`}
      aria-level={line.level}
      aria-posinset={line.rank}
      aria-setsize={line.siblingCount}
      aria-expanded={row ? undefined : line.isOpen}
      aria-checked={ticks === 'some' ? 'mixed' : ticks === 'all'}
      data-position={position}
      data-active={isActive}
      title={`${shortPath(line.path)}: ${about}`}
      style={{ top }}
    >
      <div className="tick">{row ? <TickBox row={row} isTicked={row.ticked} /> : <FolderTickBox line={line} />}</div>
      <div className="name" style={{ paddingLeft: Math.min(line.level - 1, MAX_INDENTS) * INDENT }}>
        <span className="twisty">{!row && <ChevronRight />}</span>
        <CategoryIcon category={line.category} kind={row?.kind} />
        <FileName name={line.name} />
        {flag?.level === 'managed' && (
          <span className="mark flag">
            <Flag />
          </span>
        )}
      </div>
      <div className="track" data-category={line.category}>
        {bytes > 0 && <span style={{ width: `${line.share * 100}%` }} />}
      </div>
      <div className="number">{formatSize(bytes)}</div>
    </div>
  );
});
