import './item-list.css';
import { Search } from 'lucide-react';
import { useCallback, useId, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { WHOLE_LIST, type ListLine, type ListPage, type ListPart, type ListQuery } from '../../../shared/item-list';
import { bridge } from '../../bridge';
import { attempt } from '../../ui/overlays/notices-store';
import { useLoaded } from '../../ui/hooks/use-loaded';
import { useVirtualRows } from '../../ui/hooks/use-virtual-rows';
import { checkedOf, Line } from './list-line';

const LINE_HEIGHT = { plain: 28, detailed: 40 };

interface ItemListProps {
  listId: number;
  label: string;
  /** Without it the list can only be read. It is given the choosing while that is under way. */
  onChoose?: (choosing: Promise<void>) => void;
  /** The list is read again when this changes. */
  revision?: unknown;
  remark?: ListQuery['remark'];
  by?: ListQuery['by'];
  /** Shown beside the search field. */
  children?: ReactNode;
}

/** Any number of items, grouped by folder, with a search field. It fills the height that it is given. */
export function ItemList({ listId, label, onChoose, revision, remark = null, by = 'path', children }: ItemListProps) {
  const element = useRef<HTMLDivElement>(null);
  const prefix = useId();
  const [own, setQuery] = useState(WHOLE_LIST);
  const [active, setActive] = useState(0);
  const [page, setPage] = useState<ListPage>();
  const rowHeight = LINE_HEIGHT[page?.hasDetails ? 'detailed' : 'plain'];
  const lineCount = page?.lineCount ?? 0;
  const rows = useVirtualRows(element, lineCount, { rowHeight, headerHeight: 0 });

  const show = (change: Partial<ListQuery>): void => {
    setQuery({ ...own, toggled: [], ...change });
    setActive(0);
    rows.reveal(0);
  };
  if (own.remark !== remark || own.by !== by) show({ remark, by });

  const { from, count } = rows;
  const load = useCallback(
    async () => setPage(await bridge.listPage(listId, own, from, count)),
    [listId, own, from, count],
  );
  const { problem } = useLoaded(load, revision);

  const choose = (part: ListPart): void => {
    if (!onChoose) return;
    // The engine answers in order, so this page shows the choice, and comes before any totals are worked out.
    const choosing = Promise.all([bridge.toggleListed(listId, own, part), load()]).then(() => {});
    attempt(choosing);
    onChoose(choosing);
  };
  const fold = ({ id }: ListLine): void => {
    const { toggled } = own;
    setQuery({ ...own, toggled: toggled.includes(id) ? toggled.filter((each) => each !== id) : [...toggled, id] });
  };

  const activeLine = page?.lines[active - page.from];
  function onKeyDown(event: KeyboardEvent): void {
    const { pageLength } = rows;
    const steps: Record<string, number> = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: pageLength,
      PageUp: -pageLength,
      Home: -Infinity,
      End: Infinity,
    };
    const step = steps[event.key];
    if (step) {
      const position = Math.max(0, Math.min(lineCount - 1, active + step));
      setActive(position);
      rows.reveal(position);
    } else if (event.key === ' ' && activeLine) choose({ kind: activeLine.kind, id: activeLine.id });
    else if (
      activeLine?.kind === 'folder' &&
      ['Enter', activeLine.isOpen ? 'ArrowLeft' : 'ArrowRight'].includes(event.key)
    )
      fold(activeLine);
    else return;
    event.preventDefault();
  }

  const checked = page ? checkedOf(page.totals) : false;
  return (
    <div className="item-list">
      <div className="item-list-tools">
        {onChoose && (
          <input
            type="checkbox"
            className="checkbox"
            aria-label="All items shown"
            checked={checked === true}
            disabled={!page?.totals.choosable}
            ref={(input) => void (input && (input.indeterminate = checked === 'mixed'))}
            onChange={() => choose({ kind: 'all' })}
          />
        )}
        <label className="field search spacer">
          <Search />
          <input
            aria-label="Search these items"
            placeholder="Search these items"
            value={own.search}
            onChange={(event) => show({ search: event.target.value })}
          />
        </label>
        {children}
      </div>
      {(problem ?? page?.lineCount === 0) && (
        <p className="item-list-empty muted" role="status">
          {problem ?? 'No item matches.'}
        </p>
      )}
      <div
        ref={element}
        role={lineCount > 0 ? 'tree' : 'group'}
        className="item-list-lines"
        aria-label={label}
        aria-activedescendant={activeLine && `${prefix}${active}`}
        tabIndex={0}
        onScroll={rows.onScroll}
        onKeyDown={onKeyDown}
      >
        <div role="none" style={{ height: rows.height }}>
          {page?.lines.map((line, at) => (
            <Line
              key={`${line.kind}${line.id}`}
              line={line}
              by={own.by}
              elementId={`${prefix}${page.from + at}`}
              isActive={line === activeLine}
              canChoose={Boolean(onChoose)}
              style={{ top: rows.topOf(page.from + at), height: rowHeight }}
              onActivate={() => setActive(page.from + at)}
              onChoose={() => choose({ kind: line.kind, id: line.id })}
              onFold={() => fold(line)}
            />
          ))}
        </div>
      </div>
    </div>
  );
}
