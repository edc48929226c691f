import { Popover as AriaPopover, type PopoverProps } from 'react-aria-components';

/** Opens inside a landmark of its own, so that a screen reader finds nothing outside the landmarks. */
export function Popover(props: PopoverProps) {
  return <AriaPopover className="popover" UNSTABLE_portalContainer={document.getElementById('popovers')!} {...props} />;
}
