import './library.css';
import './recipes.css';
import {
  Clock,
  Copy,
  CopyCheck,
  DatabaseZap,
  FileClock,
  FileQuestion,
  FileX,
  FolderGit2,
  Folders,
  FolderX,
  Hammer,
  LocateFixed,
  Package,
  Unlink,
  Weight,
  Wind,
  type LucideIcon,
} from 'lucide-react';
import { useId, type ComponentType, type ReactNode } from 'react';
import { RECIPE_GROUPS, type Recipe, type RecipeId } from '../../shared/library';
import { inScope, useFolders } from '../folders/folders-store';
import { askElsewhere } from '../folders/references-store';
import { startScan } from '../scan/scan-store';
import { useDraft } from '../rules/draft-store';
import { useNavigation } from '../navigation/navigation-store';
import { SideSection } from '../ui/side-section';
import { switchDraft, useLibrary } from './library-store';

export const RECIPE_ICONS: Record<RecipeId, LucideIcon> = {
  'big-files': Weight,
  caches: DatabaseZap,
  duplicates: Copy,
  'duplicate-folders': Folders,
  'only-here': LocateFixed,
  'also-elsewhere': CopyCheck,
  'build-artefacts': Hammer,
  'old-files': Clock,
  'archives-and-installers': Package,
  'temporary-files': FileClock,
  'system-clutter': Wind,
  mislabelled: FileQuestion,
  'empty-folders': FolderX,
  'empty-files': FileX,
  'broken-links': Unlink,
  'subversion-metadata': FolderGit2,
};

/** A scan only reads, so with folders chosen one click can go all the way. */
export function runRecipe({ id, sweep }: Recipe): void {
  switchDraft({ sweep: inScope(sweep), origin: { kind: 'recipe', id } });
  if (useFolders.getState().folders.length > 0) startScan();
  else useLibrary.setState({ awaitsFolder: true });
}

/** The two recipes that compare with other folders answer one question, so they share the button of the first. */
const ELSEWHERE = {
  name: 'Is it anywhere else?',
  description:
    'Which files of a folder, such as an old backup, have a copy in other folders, and which are only there.',
};
const buttonOf = (id: string | undefined): string | undefined => (id === 'also-elsewhere' ? 'only-here' : id);

function useOffered(): Recipe[] {
  return useLibrary().recipes.filter(({ id }) => buttonOf(id) === id);
}

function RecipeButton({
  recipe,
  look,
  isCurrent,
  children,
}: {
  recipe: Recipe;
  look: 'card' | 'side-item';
  isCurrent?: boolean;
  children?: ReactNode;
}) {
  const Icon = RECIPE_ICONS[recipe.id];
  const asksFirst = recipe.sweep.elsewhere !== undefined;
  const { name, description } = asksFirst ? ELSEWHERE : recipe.sweep;
  const descriptionId = useId();
  return (
    <button
      type="button"
      className={look}
      aria-label={name}
      aria-describedby={descriptionId}
      aria-current={isCurrent}
      title={look === 'card' ? undefined : description}
      onClick={() => (asksFirst ? askElsewhere() : runRecipe(recipe))}
    >
      <Icon />
      <span className={`spacer ${look === 'card' ? 'truncate' : 'recipe-name'}`}>{name}</span>
      {children}
      <span id={descriptionId} className="muted" hidden={look !== 'card'}>
        {description}
      </span>
    </button>
  );
}

export function RecipeCards() {
  const recipes = useOffered();
  return (
    <ul className="cards" aria-label="Recipes">
      {recipes.map((recipe) => (
        <li key={recipe.id}>
          <RecipeButton recipe={recipe} look="card" />
        </li>
      ))}
    </ul>
  );
}

/** `Total` draws what a recipe would find, at the end of its line. */
export function RecipeList({ Total }: { Total?: ComponentType<{ id: RecipeId }> }) {
  const recipes = useOffered();
  const currentId = useDraft(({ origin }) => buttonOf(origin?.id));
  const { page } = useNavigation();
  return (
    <section className="recipe-groups" aria-label="Recipes">
      {Object.entries<readonly RecipeId[]>(RECIPE_GROUPS).map(([title, ids]) => (
        <SideSection key={title} title={title}>
          <ul>
            {recipes
              .filter(({ id }) => ids.includes(id))
              .map((recipe) => (
                <li key={recipe.id}>
                  <RecipeButton
                    recipe={recipe}
                    look="side-item"
                    isCurrent={page === 'sweep' && recipe.id === currentId}
                  >
                    {Total && <Total id={recipe.id} />}
                  </RecipeButton>
                </li>
              ))}
          </ul>
        </SideSection>
      ))}
    </section>
  );
}
