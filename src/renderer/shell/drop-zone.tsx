import { FolderInput } from 'lucide-react';
import { useEffect, useState } from 'react';
import { bridge } from '../bridge';
import { useDropTaker } from '../ui/hooks/file-drop';
import { attempt, notify } from '../ui/overlays/notices-store';
import { isTextField } from '../ui/text-field';
import { takeOpened } from '../library/open';

const carriesFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false;

function takeDrop(files: File[]): void {
  const paths = files.map((file) => bridge.pathOf(file)).filter(Boolean);
  const { take } = useDropTaker.getState();
  if (!paths[0])
    notify('That is not a file or folder on this computer. Drop a folder from your file manager.', { isProblem: true });
  else if (take) take(paths);
  else attempt(bridge.openPaths(paths).then(takeOpened));
}

/** Makes the whole window a drop target. */
export function DropZone() {
  const [isOver, setOver] = useState(false);
  const { take } = useDropTaker();
  useEffect(() => {
    const listening = new AbortController();
    const listen = (
      type: 'dragenter' | 'dragover' | 'dragleave' | 'drop',
      listener: (event: DragEvent) => void,
    ): void =>
      window.addEventListener(
        type,
        (event) => {
          // Text may be dropped into a field, as anywhere.
          if (!carriesFiles(event) && isTextField(event.target)) return;
          event.preventDefault();
          listener(event);
        },
        { signal: listening.signal },
      );
    listen('dragenter', (event) => setOver(carriesFiles(event)));
    listen('dragover', (event) => {
      const { dataTransfer } = event;
      // Never "move", after which a file manager may remove what was dragged.
      if (dataTransfer) dataTransfer.dropEffect = 'copy';
      setOver(carriesFiles(event));
    });
    listen('dragleave', (event) => setOver(carriesFiles(event) && event.relatedTarget !== null));
    listen('drop', ({ dataTransfer }) => {
      setOver(false);
      takeDrop([...(dataTransfer?.files ?? [])]);
    });
    return () => listening.abort();
  }, []);

  if (!isOver) return null;
  return (
    <div className="drop-overlay" aria-hidden>
      <FolderInput />
      {take ? 'Drop it here' : 'Drop to add'}
    </div>
  );
}
