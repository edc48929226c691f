import '../results/results.css';
import '../results/grid.css';
import { useDeferredValue, useEffect } from 'react';
import { Tab, TabList, TabPanel, Tabs } from 'react-aria-components';
import { formatCount } from '../../shared/text';
import { useListedSummary } from '../list/listed-summary';
import { OverviewPanel } from '../overview/overview-panel';
import { showTab, useNavigation, type Tab as TabName } from '../navigation/navigation-store';
import { ViewSwitch } from '../pictures/view-switch';
import { followKeyboard } from '../results/results-focus';
import { ResultsPanel } from '../results/results-panel';
import { QuickFilter, ResultsMenu } from '../results/results-tools';
import { useIsOutdated, useScan } from '../scan/scan-store';
import { SkippedList } from '../results/skipped-list';

/** Components of their own, so that the counts change without drawing the tabs again. */
function MatchCount() {
  return <span className="badge">{formatCount(useListedSummary().matches.count)}</span>;
}

function SkippedCount() {
  const skipped = useScan(({ summary }) => summary?.skipped ?? 0);
  const hasUnreadable = useScan(({ summary }) => Boolean(summary?.unreadable));
  return skipped > 0 && <span className={`badge ${hasUnreadable ? 'warning' : ''}`}>{formatCount(skipped)}</span>;
}

/** It is drawn, hidden, before the first scan, so that the first rows need not wait for it. */
export function ResultsArea() {
  const scanId = useScan(({ summary }) => summary?.scanId);
  const { tab } = useNavigation();
  const isOutdated = useIsOutdated();
  // The page's first paint does not wait for the list either.
  const isPainted = useDeferredValue(true, false);
  useEffect(followKeyboard, []);
  return (
    <Tabs
      className="results-area"
      data-scan={scanId}
      selectedKey={tab}
      onSelectionChange={(key) => showTab(key as TabName)}
    >
      <div className="tab-bar">
        <TabList className="tabs" aria-label="What the scan found">
          <Tab id="results">
            Results <MatchCount />
          </Tab>
          <Tab id="overview">Overview</Tab>
          <Tab id="skipped">
            Skipped <SkippedCount />
          </Tab>
        </TabList>
        <span className="spacer outdated truncate">{isOutdated && 'From earlier rules or folders'}</span>
        <QuickFilter />
        <ViewSwitch />
        <ResultsMenu />
      </div>
      <TabPanel id="results" className="tab-panel">
        {(scanId ?? isPainted) && <ResultsPanel />}
      </TabPanel>
      <TabPanel id="overview" className="tab-panel">
        {scanId && <OverviewPanel key={scanId} />}
      </TabPanel>
      <TabPanel id="skipped" className="tab-panel">
        {scanId && <SkippedList key={scanId} />}
      </TabPanel>
    </Tabs>
  );
}
