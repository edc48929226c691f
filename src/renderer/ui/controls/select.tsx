import { ChevronDown } from 'lucide-react';

interface SelectProps<Value extends string> {
  label: string;
  value: Value;
  /** The text for each value, in the order to show them. */
  options: Partial<Record<Value, string>>;
  onChange: (value: Value) => void;
  className?: string;
}

export function Select<Value extends string>({ label, value, options, onChange, className = '' }: SelectProps<Value>) {
  return (
    <span className={`select ${className}`}>
      <select
        className="field"
        aria-label={label}
        value={value}
        onChange={(event) => onChange(event.target.value as Value)}
      >
        {Object.entries<string | undefined>(options).map(([option, text]) => (
          <option key={option} value={option}>
            {text}
          </option>
        ))}
      </select>
      <ChevronDown />
    </span>
  );
}
