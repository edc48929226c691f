import '../rules/rules.css';
import { ChevronRight } from 'lucide-react';
import { counted, visible } from '../../shared/text';
import { useFolders } from '../folders/folders-store';
import { SweepCommands } from '../library/sweep-commands';
import { cancelScan, startScan, useIsScanning } from '../scan/scan-store';
import { SidebarButton } from '../navigation/sidebar-button';
import { Button } from '../ui/button';
import { describeSweep } from '../rules/describe';
import { useDraft } from '../rules/draft-store';
import { MoreRules } from '../rules/more-rules';
import { SlotEditor } from '../rules/slot-editor';

/** One button for both, so that the focus stays where it is when a scan starts and ends. */
function ScanButton() {
  const isScanning = useIsScanning();
  const hasFolders = useFolders(({ folders }) => folders.length > 0);
  const isValid = useDraft(({ problems }) => problems.length === 0);
  return (
    <Button
      look={isScanning ? 'plain' : 'primary'}
      className="scan-button"
      aria-describedby="sweep-summary"
      isDisabled={!isScanning && !(hasFolders && isValid)}
      onPress={isScanning ? cancelScan : startScan}
    >
      {isScanning ? 'Cancel' : 'Scan'}
    </Button>
  );
}

export function Builder() {
  const { sweep, problems, isOpen } = useDraft();
  const summary =
    problems.length > 0
      ? `Finish or remove ${counted(problems.length, 'marked value')} to scan.`
      : describeSweep(sweep);
  return (
    <section className="builder" aria-label="Sweep">
      <div className="page-header">
        <SidebarButton />
        <div className="spacer page-title">
          <h1 className="truncate">{visible(sweep.name || 'New sweep')}</h1>
          {sweep.description && (
            <p className="muted description" title={sweep.description}>
              {visible(sweep.description)}
            </p>
          )}
        </div>
        <SweepCommands />
        <ScanButton />
      </div>
      <div className="summary">
        <button
          type="button"
          className="button quiet disclosure"
          aria-expanded={isOpen}
          onClick={() => useDraft.setState({ isOpen: !isOpen })}
        >
          <ChevronRight />
          Rules
        </button>
        <p id="sweep-summary" className={problems.length > 0 ? 'blocked' : 'muted'} title={summary}>
          {summary}
        </p>
      </div>
      {isOpen && (
        <div className="rules">
          <SlotEditor slot="files" />
          <MoreRules />
        </div>
      )}
    </section>
  );
}
