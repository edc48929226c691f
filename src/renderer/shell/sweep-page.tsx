import { ReceiptBanner } from '../history/receipt-banner';
import { Volumes } from '../check-up/volumes';
import { useFolders } from '../folders/folders-store';
import { RecipeCards } from '../library/recipes';
import { ResultsArea } from './results-area';
import { useScan } from '../scan/scan-store';
import { StatusBar } from '../results/status/status-bar';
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
        <Volumes />
      </div>
    );
  }
  return (
    <div className="start">
      <Volumes offersFolders />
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
