import type { ReactNode } from 'react';

interface ToggleProps {
  isOn: boolean | undefined;
  onChange: (isOn: boolean) => void;
  look?: 'checkbox' | 'switch';
  children: ReactNode;
}

export function Toggle({ isOn = false, onChange, look = 'checkbox', children }: ToggleProps) {
  return (
    <label className="labelled">
      <input
        type="checkbox"
        role={look}
        className={look}
        checked={isOn}
        onChange={(event) => onChange(event.target.checked)}
      />
      {children}
    </label>
  );
}
