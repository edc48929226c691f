import type { Draft } from '../../shared/library';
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
