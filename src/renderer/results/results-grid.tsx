import { useCallback, useEffect, useEffectEvent, useRef, useState, type KeyboardEvent, type MouseEvent } from 'react';
import type { ResultRow } from '../../shared/results';
import { beginReview } from '../actions/action-store';
import { bridge } from '../bridge';
import { attempt } from '../ui/notices-store';
import { useLoaded } from '../ui/use-loaded';
import { useVirtualRows } from '../ui/use-virtual-rows';
import { GridHeader } from './grid-header';
import { commandFor, type GridCommand } from './grid-keys';
import { Row, rowElementId } from './result-row';
import { copyPath, openRow, revealRow } from './row-commands';
import { RowMenu, type RowMenuTarget } from './row-menu';
import { tick, useScan, useSummary } from '../scan/scan-store';

export function ResultsGrid() {
  const { scanId, revision, shown } = useSummary();
  const { active, view } = useScan();
  const element = useRef<HTMLDivElement>(null);
  const { from, count, height, topOf, reveal, pageLength, onScroll } = useVirtualRows(element, shown);
  const load = useCallback(async () => ({ from, rows: await bridge.rows(scanId, from, count) }), [scanId, from, count]);
  const { value: page } = useLoaded(load, `${revision} ${Math.min(shown, from + count)}`);

  // A tick shows at once, for as long as the rows that it was made on are still the latest.
  const [guess, setGuess] = useState<{ page: unknown; id: number; ticked: boolean } | null>(null);
  const isTicked = (row: ResultRow): boolean =>
    guess && guess.page === page && guess.id === row.id ? guess.ticked : row.ticked;
  const [menu, setMenu] = useState<RowMenuTarget | null>(null);
  /** The row from which a shift-click extends. */
  const anchor = useRef<number | null>(null);
  /** A sort during a scan can put another row under the pointer between press and release. */
  const pressed = useRef<number>(undefined);
  const keyQueue = useRef(Promise.resolve());

  const toTop = useEffectEvent(() => reveal(0));
  useEffect(() => toTop(), [view]);

  const setTicked = (row: ResultRow, ticked: boolean, start = row.id): void => {
    tick({ kind: 'range', from: start, to: row.id, ticked });
    setGuess({ page, id: row.id, ticked });
  };

  const hit = ({ target }: MouseEvent) => {
    const position = Number((target as Element).closest<HTMLElement>('[data-position]')?.dataset.position);
    const row = page?.rows[position - page.from];
    return row && { row, position, isOnTick: (target as Element).closest('.tick') !== null };
  };

  const onClick = (event: MouseEvent): void => {
    const { row, position = 0, isOnTick } = hit(event) ?? {};
    const wasPressed = (pressed.current ?? row?.id) === row?.id;
    pressed.current = undefined;
    if (!row || !wasPressed) return;
    element.current?.focus();
    if (event.shiftKey) setTicked(row, !(isOnTick && isTicked(row)), anchor.current ?? row.id);
    else if (isOnTick || event.ctrlKey || event.metaKey) setTicked(row, !isTicked(row));
    else useScan.setState({ active: { row, position } });
    anchor.current = row.id;
  };

  const onContextMenu = (event: MouseEvent): void => {
    const { row } = hit(event) ?? {};
    if (row) setMenu({ row, x: event.clientX, y: event.clientY });
  };

  const runCommand = async (command: GridCommand): Promise<void> => {
    if (command.kind === 'tick-all') return tick({ kind: 'shown', ticked: true });
    if (command.kind === 'invert') return tick({ kind: 'invert' });
    if (command.kind === 'trash') return beginReview('trash');

    // A scan or a sort may have moved the active row since it was reached.
    const current = useScan.getState().active;
    const inPage = page?.rows.findIndex(({ id }) => id === current?.row.id) ?? -1;
    const start = page && inPage >= 0 ? page.from + inPage : (current?.position ?? -1);
    const position = Math.max(0, Math.min(shown - 1, start + (command.kind === 'move' ? command.by : 0)));
    const [row] = await bridge.rows(scanId, position, 1);
    if (!row) return;
    useScan.setState({ active: { row, position } });
    reveal(position);
    anchor.current = row.id;
    if (command.kind === 'move') return command.extend ? setTicked(row, true, current?.row.id) : undefined;
    // Where the row under the cursor is not the one that was marked, the key only marks it.
    if (row.id !== current?.row.id && (current || command.kind !== 'toggle')) return;

    if (command.kind === 'toggle') setTicked(row, !row.ticked);
    if (command.kind === 'open') openRow(row);
    if (command.kind === 'reveal') revealRow(row);
    if (command.kind === 'copy') copyPath(row);
    if (command.kind === 'menu') {
      const box = (document.getElementById(rowElementId(row.id)) ?? element.current)?.getBoundingClientRect();
      if (box) setMenu({ row, x: box.left + 64, y: box.top + 28 });
    }
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    const command = event.target === event.currentTarget ? commandFor(event, pageLength) : null;
    if (!command) return;
    event.preventDefault();
    // Each key asks the main process for its row, and quick presses must still apply in order.
    const done = keyQueue.current.then(() => runCommand(command));
    keyQueue.current = done.catch(() => {});
    attempt(done);
  };

  const isActiveDrawn = active !== null && page?.rows.some(({ id }) => id === active.row.id);
  return (
    <>
      <div
        ref={element}
        role="grid"
        className="grid results-grid"
        aria-label="Results"
        aria-rowcount={shown + 1}
        aria-multiselectable
        aria-activedescendant={isActiveDrawn ? rowElementId(active.row.id) : undefined}
        data-empty={shown === 0}
        tabIndex={0}
        onScroll={onScroll}
        onKeyDown={onKeyDown}
        onPointerDown={(event) => (pressed.current = hit(event)?.row.id)}
        onClick={onClick}
        onContextMenu={onContextMenu}
        onDoubleClick={(event) => {
          const { row, isOnTick } = hit(event) ?? {};
          if (row && !isOnTick && !event.shiftKey && !event.ctrlKey && !event.metaKey) openRow(row);
        }}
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
                isActive={row.id === active?.row.id}
              />
            ))}
          </div>
        )}
      </div>
      {menu && <RowMenu target={menu} onClose={() => setMenu(null)} />}
    </>
  );
}
