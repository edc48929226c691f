import type { LucideIcon } from 'lucide-react';
import type { ReactNode, Ref } from 'react';
import { Button as AriaButton, type ButtonProps as AriaButtonProps } from 'react-aria-components';

export interface ButtonProps extends Omit<AriaButtonProps, 'children' | 'className'> {
  look?: 'plain' | 'primary' | 'quiet' | 'link' | 'danger';
  icon?: LucideIcon;
  /** Without children the button is only its icon, and needs an `aria-label`. */
  children?: ReactNode;
  className?: string;
  ref?: Ref<HTMLButtonElement>;
}

export function Button({ look = 'plain', icon: Icon, children, className = '', ...props }: ButtonProps) {
  return (
    <AriaButton {...props} className={`button ${look} ${children ? '' : 'icon-only'} ${className}`}>
      {Icon && <Icon />}
      {children}
    </AriaButton>
  );
}
