import './actions.css';
import type { ActionProgress } from '../../shared/actions';
import { formatCount } from '../../shared/text';
import { formatSize } from '../../shared/values/size';
import { bridge } from '../bridge';
import { Button } from '../ui/controls/button';
import { Dialog } from '../ui/overlays/dialog';
import { attempt } from '../ui/overlays/notices-store';
import { PathText } from '../ui/path-text';
import { ProgressBar } from '../ui/progress-bar';
import { useAction } from './action-store';
import { ACTION_WORDS, items } from './action-words';
import { RenameDialog } from './review/rename-dialog';
import { ReviewDialog } from './review/review-dialog';

const RUNNING = {
  ...ACTION_WORDS,
  undo: { running: 'Putting items back' },
  'undo-copy': { running: 'Checking and removing the copies' },
  free: { running: 'Freeing the space' },
};

function ProgressDialog({ progress }: { progress: ActionProgress }) {
  const { kind, totalItems, bytes, totalBytes, path } = progress;
  const title = RUNNING[kind].running;
  // Many small files take their time by count, and one huge file by bytes.
  const share =
    totalItems > 0
      ? (progress.items / totalItems + (totalBytes > 0 ? bytes / totalBytes : progress.items / totalItems)) / 2
      : null;
  const cancel = (): void => attempt(bridge.cancelAction());
  return (
    <Dialog title={`${title}…`} onClose={cancel} buttons={<Button onPress={cancel}>Cancel</Button>}>
      <ProgressBar label={title} share={share} />
      <div className="progress-text">
        <p>
          {share === null
            ? 'Getting ready'
            : `${formatCount(progress.items)} of ${items(totalItems)}, ${formatSize(bytes)} of ${formatSize(totalBytes)}`}
        </p>
        <PathText path={path} className="muted" />
      </div>
    </Dialog>
  );
}

export function ActionDialogs() {
  const { reviewing, progress } = useAction();
  if (progress) return <ProgressDialog progress={progress} />;
  const Opened = reviewing?.kind === 'rename' ? RenameDialog : ReviewDialog;
  return reviewing && <Opened key={reviewing.dialogId} reviewing={reviewing} />;
}
