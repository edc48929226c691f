import { FileSearch } from 'lucide-react';
import { bridge } from '../../bridge';
import { Button } from './button';
import { useDroppedFile } from '../hooks/file-drop';
import { attempt } from '../overlays/notices-store';
import { PathText } from '../path-text';

/** Asks for one file, by dialog or by a drop. `onChange` must be stable. */
export function FileChooser({ path, onChange }: { path: string | null; onChange: (path: string) => void }) {
  useDroppedFile(onChange);
  const choose = async (): Promise<void> => {
    const chosen = await bridge.chooseFile();
    if (chosen) onChange(chosen);
  };
  return (
    <div className="file-chooser">
      <FileSearch />
      {path ? <PathText path={path} className="spacer" /> : <span className="spacer muted">Drop a file here</span>}
      <Button onPress={() => attempt(choose())}>Choose a file…</Button>
    </div>
  );
}
