import './rule-answers.css';
import { Check, X } from 'lucide-react';
import type { RuleAnswer } from '../../shared/scan';
import { isGroup } from '../../shared/sweep';
import { capitalised } from '../../shared/text';
import { describeRule } from './describe';

interface RuleAnswersProps {
  answer: RuleAnswer;
  /** Leaves out the alternatives that did not match, where another did. */
  isBrief?: boolean;
}

/** Every line is worded as what the sweep asks for, so that a tick always means "met". */
function Lines({
  answer,
  isBrief,
  isNegated = false,
  isTop = false,
}: RuleAnswersProps & { isNegated?: boolean; isTop?: boolean }) {
  const { rule } = answer;
  const isMet = answer.holds !== isNegated;
  const line = (text: string) => (
    <span className="answer" data-met={isMet}>
      {isMet ? <Check role="img" aria-label="Met:" /> : <X role="img" aria-label="Not met:" />}
      {text}
    </span>
  );
  if (!isGroup(rule)) return <li>{line(capitalised(describeRule(rule, isNegated)))}</li>;

  const innerNegated = isNegated !== (rule.rule === 'none');
  const needsAll = (rule.rule === 'any') === isNegated;
  const shown = answer.of.filter(({ holds }) => !(isBrief && isMet) || holds !== innerNegated);
  const inner = shown.map((part, at) => (
    <Lines key={at} answer={part} isBrief={isBrief} isNegated={innerNegated} isTop={isTop && shown.length === 1} />
  ));
  if (shown.length === 1 || (isTop && needsAll) || (isBrief && isMet)) return inner;
  return (
    <li>
      {line(needsAll ? 'All of these' : 'At least one of these')}
      <ul>{inner}</ul>
    </li>
  );
}

export function RuleAnswers(props: RuleAnswersProps) {
  if (typeof props.answer.rule === 'boolean') return null;
  return (
    <ul className="answers">
      <Lines {...props} isTop />
    </ul>
  );
}
