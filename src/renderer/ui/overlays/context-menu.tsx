import { useRef, type ReactNode } from 'react';
import { Menu } from 'react-aria-components';
import { Popover } from './popover';

interface ContextMenuProps {
  label: string;
  at: { x: number; y: number };
  onClose: () => void;
  children: ReactNode;
}

/** It opens beside the pointer, from where it can slide up to fit a low window. */
export function ContextMenu({ label, at, onClose, children }: ContextMenuProps) {
  const anchor = useRef<HTMLSpanElement>(null);
  return (
    <>
      <span ref={anchor} style={{ position: 'fixed', left: at.x, top: at.y }} />
      <Popover aria-label={label} triggerRef={anchor} placement="end top" offset={2} isOpen onOpenChange={onClose}>
        <Menu className="menu" aria-label={label} autoFocus="first" onClose={onClose}>
          {children}
        </Menu>
      </Popover>
    </>
  );
}
