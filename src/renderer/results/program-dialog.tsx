import { visible } from '../../shared/text';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { openRow, useProgramToOpen } from './row-commands';

export function ProgramDialog() {
  const { row } = useProgramToOpen();
  if (!row) return null;
  const close = (): void => useProgramToOpen.setState({ row: null });
  const open = (): void => {
    close();
    openRow(row, true);
  };
  return (
    <Dialog
      role="alertdialog"
      title={`Open “${visible(row.name)}”?`}
      onClose={close}
      buttons={
        <>
          <Button look="primary" autoFocus onPress={close}>
            Cancel
          </Button>
          <Button onPress={open}>Open anyway</Button>
        </>
      }
    >
      <p>This is a program or a script, and opening it may run it. Go on only if you trust where it came from.</p>
    </Dialog>
  );
}
