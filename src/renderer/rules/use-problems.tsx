import { TriangleAlert } from 'lucide-react';
import { useId, type ReactNode } from 'react';
import type { Place } from '../../shared/sweep-check';
import { capitalised, visible } from '../../shared/text';
import { useDraft } from './draft-store';
import type { Validity } from './editors/editor';

/** The messages for one place in the sweep, not those of the rules nested in it, and the attributes that point at them. */
export function useProblems(place: Place): { messages: ReactNode; validity: (key?: string) => Validity } {
  const id = useId();
  const problems = useDraft((state) => state.problems).filter(
    (problem) =>
      place.every((step, at) => problem.place[at] === step) &&
      (problem.place[place.length] !== 'of' || problem.place.length === place.length + 1),
  );
  return {
    messages: problems.length > 0 && (
      <p id={id} className="rule-problem">
        <TriangleAlert />
        {problems.map(({ message }) => `${capitalised(visible(message))}.`).join(' ')}
      </p>
    ),
    validity: (key) =>
      problems.some((problem) => (problem.place[place.length] ?? key) === key)
        ? { 'aria-invalid': true, 'aria-describedby': id }
        : {},
  };
}
