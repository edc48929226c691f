import type { Validity } from './editor';

interface ValueFieldProps extends Validity {
  label: string;
  value: string | number | undefined;
  onChange: (value: string) => void;
  placeholder?: string;
  className?: string;
}

export function ValueField({ label, value = '', onChange, className = 'short', ...props }: ValueFieldProps) {
  return (
    <input
      {...props}
      className={`field ${className}`}
      aria-label={label}
      value={value}
      onChange={(event) => onChange(event.target.value)}
    />
  );
}
