import type { Sweep } from './sweep';

/** By what a person wants, in the order in which the window offers them. Each is `resources/recipes/<id>.sweep.json`. */
export const RECIPE_GROUPS = {
  'Free space': ['big-files', 'caches', 'build-artefacts', 'old-files', 'archives-and-installers', 'temporary-files'],
  Compare: ['duplicates', 'duplicate-folders', 'only-here', 'also-elsewhere'],
  Tidy: ['system-clutter', 'mislabelled', 'empty-folders', 'empty-files', 'broken-links', 'subversion-metadata'],
} as const;

export const RECIPE_IDS = Object.values(RECIPE_GROUPS).flat();
export type RecipeId = (typeof RECIPE_IDS)[number];

export interface Recipe {
  id: RecipeId;
  sweep: Sweep;
}

export interface SavedSweep {
  id: string;
  sweep: Sweep;
}

/** What the builder holds, and where it came from. The sweep may be unfinished. */
export interface Draft {
  sweep: Sweep;
  origin: { kind: 'recipe' | 'saved'; id: string } | null;
}
