import type { ReactNode } from 'react';
import { Dialog as AriaDialog, Heading, Modal, ModalOverlay } from 'react-aria-components';

interface DialogProps {
  title: string;
  /** Esc calls it. */
  onClose: () => void;
  buttons: ReactNode;
  children: ReactNode;
  role?: 'dialog' | 'alertdialog';
}

/** A modal dialog, open for as long as it is rendered. */
export function Dialog({ title, onClose, buttons, children, role }: DialogProps) {
  return (
    <ModalOverlay className="backdrop" isOpen onOpenChange={onClose}>
      <Modal className="modal">
        <AriaDialog className="dialog" role={role}>
          <Heading slot="title">{title}</Heading>
          {/* Focusable, so that the keyboard can scroll it in a small window. */}
          <div className="dialog-body" tabIndex={0}>
            {children}
          </div>
          <div className="dialog-buttons">{buttons}</div>
        </AriaDialog>
      </Modal>
    </ModalOverlay>
  );
}

export const isOverlayOpen = (): boolean => document.querySelector('.backdrop, .popover') !== null;
