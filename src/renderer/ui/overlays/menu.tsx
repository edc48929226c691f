import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { Menu, MenuItem as AriaMenuItem, MenuTrigger } from 'react-aria-components';
import { Popover } from './popover';

export { Separator } from 'react-aria-components';

interface MenuItemProps {
  icon?: LucideIcon;
  shortcut?: string;
  isDanger?: boolean;
  isDisabled?: boolean;
  onAction: () => void;
  children: string;
}

export function MenuItem({ icon: Icon, shortcut, isDanger, children, ...props }: MenuItemProps) {
  return (
    <AriaMenuItem {...props} className={`menu-item ${isDanger ? 'danger' : ''}`} textValue={children}>
      {Icon && <Icon />}
      {children}
      {shortcut && <kbd aria-hidden>{shortcut}</kbd>}
    </AriaMenuItem>
  );
}

export function MenuButton({ button, children }: { button: ReactNode; children: ReactNode }) {
  return (
    <MenuTrigger>
      {button}
      <Popover placement="bottom end" offset={4}>
        <Menu className="menu">{children}</Menu>
      </Popover>
    </MenuTrigger>
  );
}
