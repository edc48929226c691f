import { useState, type KeyboardEvent } from 'react';
import { visible } from '../../../shared/text';
import { Chip } from '../../ui/controls/chip';
import type { Validity } from './editor';

interface ValuesFieldProps extends Validity {
  label: string;
  values: string[];
  onChange: (values: string[]) => void;
  placeholder: string;
  /** What ends a value as it is typed, besides Enter. */
  separator?: RegExp;
}

/** A list of values. What is being typed already counts as the last of them, so nothing waits for Enter. */
export function ValuesField({ label, values, onChange, placeholder, separator, ...validity }: ValuesFieldProps) {
  const [typed, setTyped] = useState(values.length === 1 ? values[0] : undefined);
  const text = typed && typed === values.at(-1) ? typed : '';
  const chips = text ? values.slice(0, -1) : values;

  const onType = (input: string): void => {
    const parts = separator ? input.split(separator) : [input];
    setTyped(parts.at(-1));
    onChange([...chips, ...parts.filter(Boolean)]);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Enter' && !event.nativeEvent.isComposing) setTyped(undefined);
    if (event.key !== 'Backspace' || text) return;
    event.preventDefault();
    setTyped(values.at(-1));
  };

  return (
    <div className="field values">
      {chips.map((value, at) => (
        <Chip key={at} text={visible(value)} onRemove={() => onChange(values.toSpliced(at, 1))} />
      ))}
      <input
        {...validity}
        aria-label={label}
        title="Enter scans, and lets you add another"
        placeholder={chips.length > 0 ? 'or…' : placeholder}
        value={text}
        onChange={(event) => onType(event.target.value)}
        onKeyDown={onKeyDown}
      />
    </div>
  );
}
