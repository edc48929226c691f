import { useId, useState, type SyntheticEvent } from 'react';
import type { SavedSweep } from '../../shared/library';
import { useDraft } from '../rules/draft-store';
import { Button } from '../ui/controls/button';
import { Dialog } from '../ui/overlays/dialog';
import { attempt } from '../ui/overlays/notices-store';
import { giveName, useLibrary } from './library-store';

export function NameDialog({ renamed }: { renamed: SavedSweep | null }) {
  const { sweep } = renamed ?? useDraft.getState();
  const [name, setName] = useState(sweep.name ?? '');
  const [description, setDescription] = useState(sweep.description ?? '');
  const form = useId();
  const close = (): void => useLibrary.setState({ naming: null });
  const submit = (event: SyntheticEvent): void => {
    event.preventDefault();
    attempt(giveName(renamed, { name, description: description.trim() || undefined }));
  };
  return (
    <Dialog
      title={renamed ? 'Rename sweep' : 'Save sweep'}
      onClose={close}
      buttons={
        <>
          <Button onPress={close}>Cancel</Button>
          <Button look="primary" type="submit" form={form} isDisabled={!name.trim()}>
            {renamed ? 'Rename' : 'Save'}
          </Button>
        </>
      }
    >
      <form id={form} className="form" onSubmit={submit}>
        <label htmlFor={`${form}-name`}>Name</label>
        <input
          id={`${form}-name`}
          className="field"
          autoFocus
          value={name}
          onFocus={(event) => event.target.select()}
          onChange={(event) => setName(event.target.value)}
        />
        <label htmlFor={`${form}-description`}>Description</label>
        <input
          id={`${form}-description`}
          className="field"
          placeholder="optional"
          value={description}
          onChange={(event) => setDescription(event.target.value)}
        />
      </form>
    </Dialog>
  );
}
