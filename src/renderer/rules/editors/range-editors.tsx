import type { SizeRule, TimeRule } from '../../../shared/sweep';
import { capitalised } from '../../../shared/text';
import { unlessInvalid } from '../../../shared/values/value-error';
import { Select } from '../../ui/controls/select';
import type { EditorProps } from './editor';
import { sizeReading, timeReading } from './reading';
import { ValueField } from './value-field';

interface Bound<Key> {
  key: Key;
  words: string;
}

interface RangeEditorProps<Rule, Key> extends EditorProps<Rule> {
  bounds: [Bound<Key>, Bound<Key>];
  placeholder: string;
  readingOf: (value: string | number) => string;
}

/** A rule with either of two bounds, or both. */
function RangeEditor<Key extends string, Rule extends Partial<Record<Key, string | number>>>(
  props: RangeEditorProps<Rule, Key>,
) {
  const { rule, onChange, validity, bounds, placeholder, readingOf } = props;
  const [first, second] = bounds;
  const given = bounds.filter(({ key }) => rule[key] !== undefined);
  const shown = given.length > 0 ? given : [first];
  const onlyKey = shown.length === 1 ? shown[0]?.key : undefined;

  const setMode = (mode: string): void => {
    // With one bound, the typed value moves along to the other.
    const valueFor = (key: Key) =>
      mode === 'both' ? (rule[key] ?? '') : mode === key ? (rule[onlyKey ?? key] ?? '') : undefined;
    onChange({ ...rule, [first.key]: valueFor(first.key), [second.key]: valueFor(second.key) });
  };
  const readings = shown.flatMap(({ key }) => unlessInvalid(() => readingOf(rule[key] ?? '')) ?? []);
  const options = { [first.key]: first.words, [second.key]: second.words, both: 'in a range' };
  return (
    <>
      <Select<string> label="Comparison" value={onlyKey ?? 'both'} options={options} onChange={setMode} />
      {shown.map(({ key, words }) => (
        <span key={key} className="labelled">
          {!onlyKey && <span className="muted">{words}</span>}
          <ValueField
            {...validity(key)}
            label={capitalised(words)}
            className={onlyKey ? 'medium' : 'short'}
            placeholder={onlyKey && placeholder}
            value={rule[key]}
            onChange={(value) => onChange({ ...rule, [key]: value })}
          />
        </span>
      ))}
      {readings.length === shown.length && <span className="muted reading">= {readings.join(' and ')}</span>}
    </>
  );
}

export function SizeEditor(props: EditorProps<SizeRule>) {
  return (
    <RangeEditor
      {...props}
      bounds={[
        { key: 'atLeast', words: 'at least' },
        { key: 'below', words: 'below' },
      ]}
      placeholder="such as 100 MB"
      readingOf={sizeReading}
    />
  );
}

export function TimeEditor(props: EditorProps<TimeRule>) {
  return (
    <RangeEditor
      {...props}
      bounds={[
        { key: 'before', words: 'older than' },
        { key: 'since', words: 'newer than' },
      ]}
      placeholder="such as 1 year or March 2024"
      readingOf={timeReading}
    />
  );
}
