import { join } from 'node:path';
import { RECIPE_IDS, type Recipe } from '../../shared/library';
import { readSweepFile, SWEEP_FILE_SUFFIX } from './sweep-file';

/** `resources` is the folder of that name at the top of the app. */
export async function readRecipe(resources: string, name: string): Promise<Recipe> {
  const id = RECIPE_IDS.find((known) => known === name);
  if (!id) throw new Error(`There is no recipe "${name}". The recipes are: ${RECIPE_IDS.join(', ')}`);
  return { id, sweep: await readSweepFile(join(resources, 'recipes', id + SWEEP_FILE_SUFFIX)) };
}

export function readRecipes(resources: string): Promise<Recipe[]> {
  return Promise.all(RECIPE_IDS.map((id) => readRecipe(resources, id)));
}
