import { ReceiptBanner } from '../actions/receipt-banner';
import { useFolders } from '../folders/folders-store';
import { RecipeCards } from '../library/recipes';
import { ResultsArea } from './results-area';
import { useScan } from '../scan/scan-store';
import { StatusBar } from '../results/status-bar';
import { Builder } from './builder';
import { DropTarget } from './welcome';

function BeforeScan() {
  const hasFolders = useFolders(({ folders }) => folders.length > 0);
  const hasScan = useScan(({ summary }) => summary !== null);
  if (hasScan) return null;
  if (!hasFolders) {
    return (
      <div className="start">
        <DropTarget heading="h2" />
      </div>
    );
  }
  return (
    <div className="start">
      <h2 className="caption">Press Scan, or pick a recipe</h2>
      <RecipeCards />
    </div>
  );
}

export function SweepPage() {
  return (
    <>
      <Builder />
      <BeforeScan />
      <ResultsArea />
      <ReceiptBanner />
      <StatusBar />
    </>
  );
}
