import { CopyPlus, Download, Ellipsis, FilePlus2, Redo2, Undo2, Upload } from 'lucide-react';
import { useDraftHistory } from '../rules/draft-history';
import { redoEdit, undoEdit, useDraft } from '../rules/draft-store';
import { importSweeps } from './open';
import { Button } from '../ui/controls/button';
import { MenuButton, MenuItem, Separator } from '../ui/overlays/menu';
import { shortcut } from '../ui/system';
import { exportDraft, isUnsaved, newSweep, saveDraft, useLibrary } from './library-store';

/** Save, and the rest of what can be done with the sweep in the builder. */
export function SweepCommands() {
  const draft = useDraft();
  const isEdited = isUnsaved(draft, useLibrary());
  const isInvalid = draft.problems.length > 0;
  const { past, future } = useDraftHistory();
  return (
    <>
      {isEdited && draft.origin && <span className="badge">Edited</span>}
      <MenuButton button={<Button look="quiet" icon={Ellipsis} aria-label="More for this sweep" />}>
        <MenuItem icon={Undo2} shortcut={shortcut('Z')} isDisabled={past.length === 0} onAction={undoEdit}>
          Undo edit
        </MenuItem>
        <MenuItem icon={Redo2} shortcut={shortcut('Y')} isDisabled={future.length === 0} onAction={redoEdit}>
          Redo edit
        </MenuItem>
        <Separator />
        <MenuItem icon={FilePlus2} shortcut={shortcut('N')} onAction={newSweep}>
          New sweep
        </MenuItem>
        <MenuItem icon={CopyPlus} isDisabled={isInvalid} onAction={() => saveDraft(true)}>
          Save as…
        </MenuItem>
        <Separator />
        <MenuItem icon={Download} onAction={importSweeps}>
          Import…
        </MenuItem>
        <MenuItem icon={Upload} isDisabled={isInvalid} onAction={exportDraft}>
          Export…
        </MenuItem>
      </MenuButton>
      <Button isDisabled={isInvalid} onPress={() => saveDraft()}>
        Save
      </Button>
    </>
  );
}
