import { ArrowDown, ArrowUp } from 'lucide-react';
import { memo, useState } from 'react';
import { SORT_COLUMNS, type SortColumn } from '../../shared/results';
import { capitalised } from '../../shared/text';
import { changeView, tick, useScan, useSummary } from '../scan/scan-store';

function SelectAll() {
  const summary = useSummary();
  // The box answers at once; the next summary then has the last word.
  const [guess, setGuess] = useState({ revision: -1, isTicked: false });
  const { ticked, shown, revision } = summary;
  const isGuessed = guess.revision === revision;
  const isAll = isGuessed ? guess.isTicked : shown > 0 && ticked.shown === shown;
  return (
    <input
      type="checkbox"
      className="checkbox"
      aria-label="Select all"
      disabled={shown === 0}
      checked={isAll}
      ref={(box) => void (box && (box.indeterminate = !isGuessed && !isAll && ticked.shown > 0))}
      onChange={() => {
        setGuess({ revision, isTicked: !isAll });
        tick({ kind: 'shown', ticked: !isAll });
      }}
    />
  );
}

function ColumnHeader({ column }: { column: SortColumn }) {
  const { sort, descending } = useScan(({ view }) => view);
  const isSorted = sort === column;
  const Arrow = descending ? ArrowDown : ArrowUp;
  return (
    <div
      role="columnheader"
      className={column}
      aria-sort={isSorted ? (descending ? 'descending' : 'ascending') : undefined}
    >
      <button
        type="button"
        onClick={() => changeView({ sort: column, descending: isSorted ? !descending : column === 'size' })}
      >
        {capitalised(column)}
        {isSorted && <Arrow />}
      </button>
    </div>
  );
}

export const GridHeader = memo(function GridHeader() {
  return (
    <div role="row" className="row header" aria-rowindex={1}>
      <div role="columnheader" className="tick">
        <SelectAll />
      </div>
      {SORT_COLUMNS.map((column) => (
        <ColumnHeader key={column} column={column} />
      ))}
    </div>
  );
});
