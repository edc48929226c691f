import type { Draft } from '../../shared/library';
import type { Sweep } from '../../shared/sweep';
import { formatProblem, sweepProblems } from '../../shared/sweep-check';
import { sweepWarnings } from '../../shared/sweep-warnings';
import { readRecipe } from '../library/recipes';
import { readSweepFile } from '../library/sweep-file';
import type { Selection } from './arguments';

/** The sweep that `--sweep` or `--recipe` names; null when neither was given. */
export async function selectedSweep({ sweepFile, recipe }: Selection, resources: string): Promise<Draft | null> {
  if (sweepFile !== undefined) return { sweep: await readSweepFile(sweepFile), origin: null };
  if (recipe === undefined) return null;
  const { id, sweep } = await readRecipe(resources, recipe);
  return { sweep, origin: { kind: 'recipe', id } };
}

/** A line for each rule of a valid sweep that can never be true, or hardly says what was meant. */
export const doubtsAbout = (sweep: Sweep): string[] => [
  ...sweepProblems(sweep).map(formatProblem),
  ...sweepWarnings(sweep).map((warning) => `${formatProblem(warning)}; try ${JSON.stringify(warning.mend.rule)}`),
];
