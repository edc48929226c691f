import { useCallback, useEffect, useEffectEvent, useRef, useState, type KeyboardEvent, type MouseEvent } from 'react';
import type { Part, TreeLine, TreeShape } from '../../shared/overview';
import type { Target } from '../../shared/results';
import { bridge } from '../bridge';
import { commandFor } from '../list/grid-keys';
import { openItem } from '../list/item-commands';
import { attempt } from '../ui/overlays/notices-store';
import { useLoaded } from '../ui/hooks/use-loaded';
import { useVirtualRows } from '../ui/hooks/use-virtual-rows';
import { goInto, itemOfPart, runOnPart, toggleTick, type ShowMenu } from './overview-commands';
import { Line, lineElementId } from './tree-line';
import { setOpen, useTree } from './tree-store';

/** As in overview.css. */
const LINE_HEIGHT = 28;
const TREE_KEYS = ['ArrowRight', 'ArrowLeft'];

interface SizeTreeProps {
  scanId: number;
  folderId: number | null;
  /** Changes whenever the lines may have. */
  revision: string;
  showMenu: ShowMenu;
}

const isSame = (a: Target, b: Target | null): boolean => a.kind === b?.kind && a.id === b.id;

/** Folders by size, which open down to single results. Only the lines in view are fetched and drawn. */
export function SizeTree({ scanId, folderId, revision, showMenu }: SizeTreeProps) {
  const { open } = useTree();
  const element = useRef<HTMLDivElement>(null);
  const [lineCount, setLineCount] = useState(0);
  const { from, count, height, topOf, reveal, pageLength, onScroll } = useVirtualRows(element, lineCount, {
    rowHeight: LINE_HEIGHT,
    headerHeight: 0,
  });
  const load = useCallback(
    () => bridge.treePage(scanId, { folderId, open }, from, count),
    [scanId, folderId, open, from, count],
  );
  const { value: page } = useLoaded(load, revision);
  if (page && page.lineCount !== lineCount) setLineCount(page.lineCount);

  const [activeTarget, setActiveTarget] = useState<Target | null>(null);
  /** The same, for keys that are pressed before the next drawing, and where it last was. */
  const active = useRef<{ target: Target; position: number } | null>(null);
  const keyQueue = useRef<Promise<unknown>>(Promise.resolve());
  const pressed = useRef<Target | null>(null);
  const shape = (): TreeShape => ({ folderId, open: useTree.getState().open });

  // Scrolling waits for the drawing that knows the new number of lines.
  const [revealed, setRevealed] = useState({ position: 0 });
  const onRevealed = useEffectEvent(() => reveal(revealed.position));
  useEffect(() => onRevealed(), [revealed]);

  const activate = (target: Target, position: number): void => {
    active.current = { target, position };
    setActiveTarget(target);
  };

  /** Makes the line at a position, or the nearest one, the active line. */
  const moveTo = async (wanted: number): Promise<TreeLine | undefined> => {
    const { lineCount: length } = await bridge.treePage(scanId, shape(), 0, 0);
    const position = Math.max(0, Math.min(length - 1, wanted));
    const [line] = (await bridge.treePage(scanId, shape(), position, 1)).lines;
    if (line) activate(line.target, position);
    setLineCount(length);
    setRevealed({ position });
    return line;
  };
  const seek = async (target: Target): Promise<TreeLine | undefined> => {
    const position = await bridge.treePosition(scanId, shape(), target);
    return position === null ? undefined : moveTo(position);
  };

  const onOtherFolder = useEffectEvent(() => {
    active.current = null;
    reveal(0);
  });
  useEffect(() => onOtherFolder(), [folderId]);

  const onSought = useEffectEvent((target: Target) => attempt(seek(target)));
  useEffect(
    () => useTree.subscribe(({ sought }, before) => sought && sought !== before.sought && onSought(sought)),
    [],
  );

  const enter = (part: Part): void => {
    if (part.row) openItem(itemOfPart(scanId, part));
    else goInto(part.target.id, part.path);
  };

  const runKey = async (key: string, command: ReturnType<typeof commandFor>): Promise<unknown> => {
    const line = active.current && (await seek(active.current.target));
    const position = active.current?.position ?? 0;
    // Where the active line has gone, a key only marks the one that took its place.
    if (!line) return moveTo(command?.kind === 'move' && command.by === Infinity ? Infinity : position);
    if (key === 'ArrowRight') return line.row ?? (line.isOpen ? moveTo(position + 1) : setOpen(line.path, true));
    if (key === 'ArrowLeft') return line.isOpen ? setOpen(line.path, false) : line.parent && seek(line.parent);
    if (command?.kind === 'move') return moveTo(position + command.by);
    if (command?.kind === 'open') return enter(line);
    return command && runOnPart(scanId, line, command, document.getElementById(lineElementId(line.target)), showMenu);
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    const { key } = event;
    const command = commandFor(event, pageLength);
    if (!command && !TREE_KEYS.includes(key)) return;
    event.preventDefault();
    // Each key asks the main process for its line, and quick presses must still apply in order.
    const done = keyQueue.current.then(() => runKey(key, command));
    keyQueue.current = done.catch(() => {});
    attempt(done);
  };

  const hit = ({ target }: MouseEvent) => {
    const position = Number((target as Element).closest<HTMLElement>('[data-position]')?.dataset.position);
    const line = page?.lines[position - page.from];
    return line && { line, position, isOnTick: (target as Element).closest('.tick') !== null };
  };

  const onClick = (event: MouseEvent): void => {
    const { line, position = 0, isOnTick } = hit(event) ?? {};
    // During a scan another line can come under the pointer between press and release.
    const wasPressed = line && isSame(line.target, pressed.current ?? line.target);
    pressed.current = null;
    if (!wasPressed) return;
    element.current?.focus();
    activate(line.target, position);
    if (isOnTick || event.ctrlKey || event.metaKey) toggleTick(line);
    else if (!line.row) setOpen(line.path, !line.isOpen);
  };

  const activeLine = page?.lines.find(({ target }) => isSame(target, activeTarget));
  return (
    <div
      ref={element}
      role="tree"
      className="grid size-tree"
      aria-label="Folders by size"
      aria-multiselectable
      aria-activedescendant={activeLine && lineElementId(activeLine.target)}
      tabIndex={0}
      onScroll={onScroll}
      onKeyDown={onKeyDown}
      onPointerDown={(event) => (pressed.current = hit(event)?.line.target ?? null)}
      onClick={onClick}
      onDoubleClick={(event) => {
        const { line, isOnTick } = hit(event) ?? {};
        if (line && !isOnTick && !event.ctrlKey && !event.metaKey) enter(line);
      }}
      onContextMenu={(event) => {
        const { line, position = 0 } = hit(event) ?? {};
        if (!line) return;
        activate(line.target, position);
        showMenu(line, event.clientX, event.clientY);
      }}
    >
      <div role="none" className="rows" style={{ height }}>
        {page?.lines.map((line, at) => (
          <Line
            key={lineElementId(line.target)}
            line={line}
            position={page.from + at}
            top={topOf(page.from + at)}
            isActive={line === activeLine}
          />
        ))}
      </div>
    </div>
  );
}
