import './compare.css';
import { counted } from '../../shared/text';
import { scanAfresh, useSummary } from '../scan/scan-store';
import { Button } from '../ui/controls/button';
import { headlineOf, notComparedOf, shareElsewhere } from './answer-words';
import { showSide, SIDES, useAnswer, useIsOutdated, type Side } from './elsewhere-store';

/** The answer to "Is it anywhere else?", above the files of one of its two sides. */
export function ElsewhereAnswer() {
  const summary = useSummary();
  const answer = useAnswer(summary);
  const isOutdated = useIsOutdated(summary);
  if (!answer) return null;
  const { counts, state } = answer;
  const current: Side = summary.sweep.elsewhere ? 'also-elsewhere' : 'only-here';
  const share = shareElsewhere(counts);
  return (
    <section className="elsewhere-answer" aria-label="Is it anywhere else?" data-state={state}>
      <p className="headline">{headlineOf(answer)}</p>
      <div className="shares" aria-hidden>
        {counts.elsewhere.count > 0 && <span data-side="also-elsewhere" style={{ flexGrow: share }} />}
        {counts.onlyHere.count > 0 && <span data-side="only-here" style={{ flexGrow: 1 - share }} />}
      </div>
      <div className="sides">
        {(Object.keys(SIDES) as Side[]).map((side) => (
          <button
            key={side}
            type="button"
            className="button quiet"
            aria-pressed={side === current}
            onClick={() => showSide(side)}
          >
            <span className="swatch" data-side={side} />
            {SIDES[side]}
          </button>
        ))}
        <p className="muted spacer">
          {isOutdated || summary.swept > 0 ? (
            <>
              That was before {summary.swept > 0 ? `${counted(summary.swept, 'file')} left` : 'your last action'}.{' '}
              <Button look="link" onPress={() => scanAfresh()}>
                Compare again
              </Button>
            </>
          ) : (
            notComparedOf(counts)
          )}
        </p>
      </div>
    </section>
  );
}
