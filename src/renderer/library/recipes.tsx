import './library.css';
import {
  Clock,
  Copy,
  FileClock,
  FileQuestion,
  FileX,
  FolderGit2,
  FolderX,
  Hammer,
  Package,
  Unlink,
  Weight,
  Wind,
  type LucideIcon,
} from 'lucide-react';
import { useId } from 'react';
import type { Recipe, RecipeId } from '../../shared/library';
import { useFolders } from '../folders/folders-store';
import { startScan } from '../scan/scan-store';
import { useDraft } from '../rules/draft-store';
import { useNavigation } from '../navigation/navigation-store';
import { SideSection } from '../ui/side-section';
import { switchDraft, useLibrary } from './library-store';

const ICONS: Record<RecipeId, LucideIcon> = {
  'big-files': Weight,
  duplicates: Copy,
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
function runRecipe({ id, sweep }: Recipe): void {
  switchDraft({ sweep, origin: { kind: 'recipe', id } });
  if (useFolders.getState().folders.length > 0) startScan();
  else useLibrary.setState({ awaitsFolder: true });
}

function RecipeButton({
  recipe,
  look,
  isCurrent,
}: {
  recipe: Recipe;
  look: 'card' | 'side-item';
  isCurrent?: boolean;
}) {
  const Icon = ICONS[recipe.id];
  const { name, description } = recipe.sweep;
  const descriptionId = useId();
  return (
    <button
      type="button"
      className={look}
      aria-label={name}
      aria-describedby={descriptionId}
      aria-current={isCurrent}
      title={look === 'card' ? undefined : description}
      onClick={() => runRecipe(recipe)}
    >
      <Icon />
      <span className="truncate">{name}</span>
      <span id={descriptionId} className="muted" hidden={look !== 'card'}>
        {description}
      </span>
    </button>
  );
}

export function RecipeCards() {
  const { recipes } = useLibrary();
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

export function RecipeList() {
  const { recipes } = useLibrary();
  const currentId = useDraft(({ origin }) => origin?.id);
  const { page } = useNavigation();
  return (
    <SideSection title="Recipes">
      <ul>
        {recipes.map((recipe) => (
          <li key={recipe.id}>
            <RecipeButton recipe={recipe} look="side-item" isCurrent={page === 'sweep' && recipe.id === currentId} />
          </li>
        ))}
      </ul>
    </SideSection>
  );
}
