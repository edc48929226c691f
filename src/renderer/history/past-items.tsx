import { ArrowLeft, Download, Undo2 } from 'lucide-react';
import { useCallback, useState } from 'react';
import type { HistoryEntry } from '../../shared/history';
import { WHOLE_LIST } from '../../shared/item-list';
import { copies, items } from '../actions/action-words';
import { ItemList } from '../actions/item-list/item-list';
import { bridge } from '../bridge';
import { SidebarButton } from '../navigation/sidebar-button';
import { Button } from '../ui/controls/button';
import { Callout } from '../ui/callout';
import { shortPath } from '../ui/format';
import { attempt, notify } from '../ui/overlays/notices-store';
import { ProgressBar } from '../ui/progress-bar';
import { useLoaded } from '../ui/hooks/use-loaded';
import { factsOf, titleOf } from './history-entry';
import { showHistory } from './history-store';

async function exportItems(actionId: string): Promise<void> {
  const path = await bridge.exportPastItems(actionId);
  if (path) notify(`Exported to ${shortPath(path)}.`);
}

/** Every item of one action, with where it was and where it is. The chosen ones can be undone. */
export function PastItems({ entry }: { entry: HistoryEntry }) {
  const { actionId, kind, canUndo, restored, freed, gone, unreachable } = entry;
  const load = useCallback(() => bridge.listPastItems(actionId), [actionId]);
  const { value: listId, problem } = useLoaded(load, [restored, freed, gone, unreachable].join());
  const [chosen, setChosen] = useState({ listId, count: 0 });
  const count = chosen.listId === listId ? chosen.count : 0;

  async function countChosen(listId: number, choosing: Promise<void>): Promise<void> {
    await choosing;
    setChosen({ listId, count: (await bridge.listPage(listId, WHOLE_LIST, 0, 0)).totals.chosen });
  }

  return (
    <>
      <div className="page-header history-header">
        <SidebarButton />
        <div className="spacer page-title">
          <h1 className="truncate">{titleOf(entry)}</h1>
          <p className="muted truncate">{factsOf(entry)}</p>
        </div>
        <Button autoFocus icon={ArrowLeft} onPress={() => showHistory()}>
          All actions
        </Button>
      </div>
      <div className="past-items">
        {problem && <Callout tone="warning">{problem}.</Callout>}
        {listId === undefined ? (
          !problem && <ProgressBar label="Looking for the items" share={null} />
        ) : (
          <ItemList
            listId={listId}
            label="Items of this action"
            onChoose={canUndo ? (choosing) => attempt(countChosen(listId, choosing)) : undefined}
          >
            <Button icon={Download} onPress={() => attempt(exportItems(actionId))}>
              Export…
            </Button>
            {canUndo && (
              <Button
                look="primary"
                icon={Undo2}
                isDisabled={count === 0}
                onPress={() => attempt(bridge.restoreChosen(listId))}
              >
                {kind === 'copy'
                  ? `Remove ${count > 0 ? copies(count) : 'copies'}`
                  : `Restore${count > 0 ? ` ${items(count)}` : ''}`}
              </Button>
            )}
          </ItemList>
        )}
      </div>
    </>
  );
}
