import { X } from 'lucide-react';
import { Dialog as RadixDialog, Popover as RadixPopover } from 'radix-ui';
import { type ReactElement, type ReactNode, useState } from 'react';
import './button.css';
import './overlay.css';

/** Escape in a field that holds a draft takes the draft back and leaves the layer open. */
function spareDraft(event: KeyboardEvent): void {
  if (event.target instanceof HTMLElement && 'draft' in event.target.dataset) event.preventDefault();
}

/** Dismissing a message leaves the dialog under it open. */
function spareToasts(event: Event): void {
  if (event.target instanceof Element && event.target.closest('.ui-toast')) event.preventDefault();
}

interface DialogProps {
  title: string;
  description?: ReactNode;
  /** True unless given, for dialogs that are mounted only while open. */
  open?: boolean;
  onClose(): void;
  /** In pixels. */
  width?: number;
  /** Buttons, the main one last. */
  footer?: ReactNode;
  children?: ReactNode;
}

function Sheet({ title, description, width = 440, footer, children }: DialogProps): ReactElement {
  const [opener] = useState(document.activeElement);
  return (
    <RadixDialog.Content
      className="ui-dialog"
      style={{ width }}
      onEscapeKeyDown={spareDraft}
      onInteractOutside={spareToasts}
      onCloseAutoFocus={() => opener instanceof HTMLElement && opener.focus()}
      {...(description ? {} : { 'aria-describedby': undefined })}
    >
      <div className="ui-dialog-head">
        <RadixDialog.Title>{title}</RadixDialog.Title>
        {description && <RadixDialog.Description>{description}</RadixDialog.Description>}
      </div>
      {children && <div className="ui-dialog-body">{children}</div>}
      {footer && <div className="ui-dialog-foot">{footer}</div>}
      <RadixDialog.Close className="ui-icon-button ui-dialog-close" aria-label="Close">
        <X size={16} />
      </RadixDialog.Close>
    </RadixDialog.Content>
  );
}

export function Dialog(props: DialogProps): ReactElement | null {
  if (props.open === false) return null;
  return (
    <RadixDialog.Root open onOpenChange={props.onClose}>
      <RadixDialog.Portal>
        <RadixDialog.Overlay className="ui-scrim">
          <Sheet {...props} />
        </RadixDialog.Overlay>
      </RadixDialog.Portal>
    </RadixDialog.Root>
  );
}

interface PopoverProps {
  label: string;
  trigger: ReactElement;
  side?: 'top' | 'right' | 'bottom' | 'left';
  align?: 'start' | 'center' | 'end';
  width?: number;
  open?: boolean;
  onOpenChange?(open: boolean): void;
  children: ReactNode;
}

export function Popover(props: PopoverProps): ReactElement {
  const { label, trigger, side, align = 'start', width = 280, open, onOpenChange, children } = props;
  return (
    <RadixPopover.Root open={open} onOpenChange={onOpenChange}>
      <RadixPopover.Trigger asChild>{trigger}</RadixPopover.Trigger>
      <RadixPopover.Portal>
        <RadixPopover.Content
          className="ui-popover floating stack"
          aria-label={label}
          style={{ width }}
          side={side}
          align={align}
          sideOffset={6}
          collisionPadding={8}
          onEscapeKeyDown={spareDraft}
        >
          {children}
        </RadixPopover.Content>
      </RadixPopover.Portal>
    </RadixPopover.Root>
  );
}
