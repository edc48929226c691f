import { Info, OctagonAlert, TriangleAlert, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';

const ICONS = { note: Info, warning: TriangleAlert, danger: OctagonAlert };

interface CalloutProps {
  tone?: keyof typeof ICONS;
  icon?: LucideIcon;
  children: ReactNode;
}

export function Callout({ tone = 'note', icon: Icon = ICONS[tone], children }: CalloutProps) {
  return (
    <div className={`callout ${tone}`}>
      <Icon />
      <div>{children}</div>
    </div>
  );
}
