import type { Comparison, Sweep } from '../../../shared/sweep';
import { Select } from '../../ui/controls/select';
import { editSweep, useDraft } from '../draft-store';

type Way = 'nothing' | 'files' | 'folders' | 'onlyHere' | 'alsoElsewhere';

const WAYS: Record<Way, { keys: Pick<Sweep, Comparison>; gist: string; words: string; note: string }> = {
  nothing: { keys: {}, gist: 'no', words: 'all that the rules find', note: 'No content is compared.' },
  files: {
    keys: { duplicates: true },
    gist: 'files',
    words: 'files that have an identical twin',
    note: 'Names do not matter. Empty files and hard links to one file do not count.',
  },
  folders: {
    keys: { duplicateFolders: true },
    gist: 'folders',
    words: 'folders that have an identical twin',
    note: 'Twins hold the same file names with the same content, at every depth. Only the topmost are listed.',
  },
  onlyHere: {
    keys: { elsewhere: false },
    gist: 'only here',
    words: 'files that are in no reference folder',
    note: 'A copy counts under any name. A file that cannot be read is listed.',
  },
  alsoElsewhere: {
    keys: { elsewhere: true },
    gist: 'also elsewhere',
    words: 'files that are also in a reference folder',
    note: 'A copy counts under any name, but not in a trash, a cache or a build artefact.',
  },
};
const OPTIONS = Object.fromEntries(Object.entries(WAYS).map(([way, { words }]) => [way, words]));

function wayOf({ duplicates, duplicateFolders, elsewhere }: Sweep): Way {
  if (elsewhere !== undefined) return elsewhere ? 'alsoElsewhere' : 'onlyHere';
  return duplicates ? 'files' : duplicateFolders ? 'folders' : 'nothing';
}

export const comparisonGist = (sweep: Sweep): string => WAYS[wayOf(sweep)].gist;

export function setComparison(way: Way): void {
  const isAboutFolders = useDraft.getState().sweep.duplicateFolders ?? false;
  // The rule for folders means another thing among twin folders, where no file is listed. Undo brings both back.
  const rules = isAboutFolders === (way === 'folders') ? {} : { files: undefined, folders: undefined };
  editSweep({ duplicates: undefined, duplicateFolders: undefined, elsewhere: undefined, ...rules, ...WAYS[way].keys });
}

export function CompareEditor() {
  const way = useDraft(({ sweep }) => wayOf(sweep));
  return (
    <>
      <div className="rule-line">
        <span>List</span>
        <Select<Way> label="What to compare" value={way} options={OPTIONS} onChange={setComparison} />
      </div>
      <p className="muted">{WAYS[way].note}</p>
    </>
  );
}
