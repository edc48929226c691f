import { create } from 'zustand';
import type { ScanSummary } from '../../shared/results';
import { visible } from '../../shared/text';
import { useAction } from '../actions/action-store';
import { switchDraft, useLibrary } from '../library/library-store';
import { haveSameRules } from '../rules/draft-store';
import { startScan, useScan } from '../scan/scan-store';
import { isBelow, nameOf } from '../ui/path-parts';
import type { Answer } from './answer-words';

export const SIDES = { 'only-here': 'Only here', 'also-elsewhere': 'Also elsewhere' };
export type Side = keyof typeof SIDES;

const recipeOf = (side: Side) => useLibrary.getState().recipes.find(({ id }) => id === side)!;

export function showSide(side: Side): void {
  switchDraft({ sweep: recipeOf(side).sweep, origin: { kind: 'recipe', id: side } });
  startScan();
}

const questionOf = ({ startFolders, references, readAt }: ScanSummary): string =>
  JSON.stringify([startFolders, references, readAt]);
const isRecipe = ({ sweep }: ScanSummary, side: Side): boolean => haveSameRules(sweep, recipeOf(side).sweep);

function answerOf(summary: ScanSummary): Answer | null {
  const { elsewhere: counts, end, startFolders, references } = summary;
  if (!counts) return null;
  const holdsReference = references.some((reference) => startFolders.some((folder) => isBelow(reference, folder)));
  return {
    counts,
    name: startFolders.map((folder) => visible(nameOf(folder))).join(' and '),
    state: !end ? 'running' : end.state === 'finished' ? 'finished' : 'cut-short',
    isNarrowed: holdsReference || !(isRecipe(summary, 'only-here') || isRecipe(summary, 'also-elsewhere')),
  };
}

/** "Also elsewhere" stays out of projects, so the answer for the whole folder is the last one of "Only here". */
const useWholeAnswer = create<{ question: string; answer: Answer | null }>(() => ({ question: '', answer: null }));

/** The scan that was on screen at the last action. A Copy or an Undo changes the answer, though no row leaves. */
const useOutdatedScan = create<{ scanId?: number }>(() => ({}));

export const useIsOutdated = ({ scanId }: ScanSummary): boolean => useOutdatedScan().scanId === scanId;

const forgetWholeAnswer = (): void => useWholeAnswer.setState({ question: '', answer: null });

useAction.subscribe(({ progress }, before) => {
  if (!progress || before.progress || progress.kind === 'free') return;
  useOutdatedScan.setState({ scanId: useScan.getState().summary?.scanId });
  forgetWholeAnswer();
});

useScan.subscribe(({ summary }) => {
  if (!summary?.elsewhere || summary.swept > 0 || summary.scanId === useOutdatedScan.getState().scanId)
    return forgetWholeAnswer();
  if (isRecipe(summary, 'only-here'))
    useWholeAnswer.setState({ question: questionOf(summary), answer: answerOf(summary) });
});

export function useAnswer(summary: ScanSummary): Answer | null {
  const whole = useWholeAnswer();
  const own = answerOf(summary);
  const isSameQuestion = whole.question === questionOf(summary) && isRecipe(summary, 'also-elsewhere');
  const isSameCount =
    own?.state === 'running' ||
    (own?.state === 'finished' && own.counts.onlyHere.count <= (whole.answer?.counts.onlyHere.count ?? 0));
  return isSameQuestion && isSameCount && whole.answer?.state === 'finished' ? whole.answer : own;
}
