import { useId } from 'react';
import { CHECK_UP_GROUPS, type CheckUp, type CheckUpGroup, type Finding } from '../../shared/check-up';
import type { Recipe, RecipeId } from '../../shared/library';
import { formatSize } from '../../shared/values/size';
import { useLibrary } from '../library/library-store';
import { RECIPE_ICONS } from '../library/recipes';
import { openFinding, useCheckUpOfFolders } from './check-up-store';
import { detailOf, figureOf, hasFigures } from './check-up-words';

const GROUP_WORDS: Record<CheckUpGroup, { title: string; hint: string }> = {
  comesBack: { title: 'Comes back by itself', hint: 'Programs make these again when needed.' },
  yours: { title: 'Yours to decide', hint: 'Only you know if these are still wanted.' },
  tidy: { title: 'To tidy up', hint: '' },
};

function Card({ recipe, finding, isSmall }: { recipe: Recipe; finding: Finding; isSmall: boolean }) {
  const Icon = RECIPE_ICONS[recipe.id];
  const { name, description } = recipe.sweep;
  const [figure, detail] = [figureOf(recipe.id, finding), detailOf(recipe.id, finding)];
  const id = useId();
  return (
    <button
      type="button"
      className="finding"
      aria-label={name}
      aria-describedby={`${id}-figure ${id}-detail`}
      data-state={finding.state}
      data-empty={hasFigures(finding) && finding.count === 0}
      title={description}
      onClick={() => openFinding(recipe)}
    >
      <Icon />
      <span className="truncate name">{name}</span>
      <span id={`${id}-figure`} className="number figure">
        {figure}
      </span>
      <span id={`${id}-detail`} className="truncate muted detail" hidden={isSmall && figure !== ''}>
        {isSmall && figure ? '' : detail}
      </span>
    </button>
  );
}

/** The cards of one group of recipes, under what they would free together. */
export function Findings({ checkUp, group }: { checkUp: CheckUp; group: CheckUpGroup }) {
  const { recipes } = useLibrary();
  const { title, hint } = GROUP_WORDS[group];
  const total = checkUp.totals[group];
  return (
    <section className="findings" data-group={group} aria-label={title}>
      <header>
        <h2 className={hint ? undefined : 'caption'}>{title}</h2>
        {hint && (
          <>
            <p className="number total" title="A file that several of these find is counted once.">
              {checkUp.isUpTo && total > 0 && <span className="muted">up to </span>}
              {formatSize(total)}
            </p>
            <p className="muted hint">{hint}</p>
          </>
        )}
      </header>
      <ul>
        {CHECK_UP_GROUPS[group].map((id) => {
          const [recipe, finding] = [recipes.find((it) => it.id === id), checkUp.findings[id]];
          return (
            recipe &&
            finding && (
              <li key={id}>
                <Card recipe={recipe} finding={finding} isSmall={!hint} />
              </li>
            )
          );
        })}
      </ul>
    </section>
  );
}

/** A recipe's figure in the sidebar. */
export function RecipeTotal({ id }: { id: RecipeId }) {
  const finding = useCheckUpOfFolders()?.findings[id];
  const figure = finding && figureOf(id, finding);
  return figure ? <span className="number muted recipe-total">{figure}</span> : null;
}
