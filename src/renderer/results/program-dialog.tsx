import { visible } from '../../shared/text';
import { Button } from '../ui/controls/button';
import { Dialog } from '../ui/overlays/dialog';
import { openItem, useProgramToOpen } from '../list/item-commands';

export function ProgramDialog() {
  const { item } = useProgramToOpen();
  if (!item) return null;
  const close = (): void => useProgramToOpen.setState({ item: null });
  const open = (): void => {
    close();
    openItem(item, true);
  };
  return (
    <Dialog
      role="alertdialog"
      title={`Open “${visible(item.name)}”?`}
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
