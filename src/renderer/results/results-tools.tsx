import { CircleHelp, Ellipsis, Search } from 'lucide-react';
import { useActiveRow } from '../list/active-row';
import { openExplain } from '../scan/explain-dialog';
import { showTab } from '../navigation/navigation-store';
import { Button } from '../ui/controls/button';
import { MenuButton, MenuItem, Separator } from '../ui/overlays/menu';
import { shortcut } from '../ui/system';
import { exportResults } from './row-commands';
import { changeView, tick, useScan } from '../scan/scan-store';

export function QuickFilter() {
  const text = useScan(({ view }) => view.text);
  return (
    <label className="field search quick-filter">
      <Search />
      <input
        aria-label="Filter these results"
        placeholder="Filter these results"
        value={text}
        onChange={(event) => {
          showTab('results');
          changeView({ text: event.target.value });
        }}
      />
    </label>
  );
}

export function ResultsMenu() {
  const activeId = useActiveRow(({ active }) => active?.row.id);
  return (
    <MenuButton button={<Button look="quiet" icon={Ellipsis} aria-label="More for these results" />}>
      <MenuItem shortcut={shortcut('I')} onAction={() => tick({ kind: 'invert' })}>
        Invert ticks
      </MenuItem>
      <MenuItem isDisabled={activeId === undefined} onAction={() => tick({ kind: 'folder-of', id: activeId ?? 0 })}>
        Tick everything in this folder
      </MenuItem>
      <MenuItem onAction={() => tick({ kind: 'clear' })}>Clear all ticks</MenuItem>
      <Separator />
      <MenuItem shortcut={shortcut('E')} onAction={() => exportResults('csv')}>
        Export as CSV…
      </MenuItem>
      <MenuItem onAction={() => exportResults('json')}>Export as JSON Lines…</MenuItem>
      <MenuItem onAction={() => exportResults('lines')}>Export as a plain list…</MenuItem>
      <Separator />
      <MenuItem onAction={openExplain}>Why isn’t this listed?</MenuItem>
    </MenuButton>
  );
}

export function ExplainButton() {
  return (
    <Button icon={CircleHelp} onPress={openExplain}>
      Why isn’t this listed?
    </Button>
  );
}
