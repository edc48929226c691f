import { ZoomIn } from 'lucide-react';
import { useMemo, useRef } from 'react';
import { Toolbar } from 'react-aria-components';
import { NOT_NARROWED } from '../../shared/results';
import type { Block } from '../../shared/overview';
import { counted, visible } from '../../shared/text';
import { formatSize } from '../../shared/values/size';
import { changeView } from '../scan/scan-store';
import { CATEGORY_LABELS } from '../ui/categories';
import { shortPath } from '../ui/format';
import { useSize } from '../ui/use-size';
import { layOut, TITLE_HEIGHT, type Tile } from './layout';
import { showInResults } from './show-in-results';

const keyOf = ({ folderId, part, category }: Block): string =>
  `${folderId} ${part} ${part === 'files' ? category : ''}`;
const nameOf = (block: Block): string =>
  block.part === 'files' ? CATEGORY_LABELS[block.category] : visible(block.name);
const totalOf = ({ bytes, count }: Block): string => `${formatSize(bytes)}, ${counted(count, 'item')}`;
const folderOf = ({ folderId, path, part }: Block) => ({ id: folderId, path, direct: part === 'files' });

function Leaf({ block, ...box }: Tile) {
  const place = shortPath(block.path);
  const label = `${block.part === 'folder' ? place : `${nameOf(block)} in ${place}`}: ${totalOf(block)}`;
  const hasRoom = box.width >= 48 && box.height >= 24;
  return (
    <button
      type="button"
      className="block"
      data-category={block.category}
      data-part={block.part}
      style={box}
      aria-label={label}
      title={label}
      onClick={() =>
        showInResults({ folder: folderOf(block), category: block.part === 'files' ? block.category : null })
      }
    >
      {hasRoom && <bdi className="truncate">{nameOf(block)}</bdi>}
      {hasRoom && box.height >= 40 && (
        <span className="truncate">{block.bytes > 0 ? formatSize(block.bytes) : counted(block.count, 'item')}</span>
      )}
    </button>
  );
}

/** A block shows its results. A folder's title goes into that folder. */
export function Treemap({ blocks }: { blocks: Block[] }) {
  const element = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(element);
  const tiles = useMemo(() => (width > 0 ? layOut(blocks, width, height) : []), [blocks, width, height]);
  const goInto = (block: Block): void => {
    changeView({ ...NOT_NARROWED, folder: folderOf(block) });
    // The title that had the focus is about to go.
    element.current?.focus();
  };
  return (
    <div ref={element} className="treemap" tabIndex={-1}>
      <Toolbar aria-label="Map of the results">
        {tiles.map(({ inner, block, ...box }) =>
          inner.length === 0 ? (
            <Leaf key={keyOf(block)} block={block} {...box} />
          ) : (
            <div key={keyOf(block)} className="frame" style={box}>
              <button
                type="button"
                className="frame-title"
                style={{ height: TITLE_HEIGHT }}
                aria-label={`Go into ${nameOf(block)}: ${totalOf(block)}`}
                title={`Go into ${shortPath(block.path)}`}
                onClick={() => goInto(block)}
              >
                <bdi className="truncate">{nameOf(block)}</bdi>
                {box.width >= 140 && block.bytes > 0 && <span className="muted number">{formatSize(block.bytes)}</span>}
                <ZoomIn />
              </button>
              {inner.map((tile) => (
                <Leaf key={keyOf(tile.block)} {...tile} />
              ))}
            </div>
          ),
        )}
      </Toolbar>
    </div>
  );
}
