import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactElement } from 'react';
import { classes } from './classes.ts';
import { Tooltip } from './tooltip.tsx';
import './button.css';

interface ButtonProps extends ComponentProps<'button'> {
  variant?: 'primary' | 'secondary' | 'ghost' | 'danger';
  size?: 'small' | 'medium' | 'large';
  icon?: LucideIcon;
}

export function Button(props: ButtonProps): ReactElement {
  const { variant = 'secondary', size = 'medium', icon: Icon, className, children, ...rest } = props;
  return (
    <button type="button" className={classes('ui-button', className)} data-variant={variant} data-size={size} {...rest}>
      {Icon && <Icon size={14} />}
      {children}
    </button>
  );
}

interface IconButtonProps extends Omit<ComponentProps<'button'>, 'children'> {
  icon: LucideIcon;
  /** The tooltip, and the name for screen readers. */
  label: string;
  keys?: string;
  /** Makes it a toggle, such as a tool. */
  pressed?: boolean;
  size?: 'small' | 'medium' | 'large';
  tooltipSide?: 'top' | 'right' | 'bottom' | 'left';
}

const ICON_PIXELS = { small: 14, medium: 16, large: 18 };

export function IconButton(props: IconButtonProps): ReactElement {
  const { icon: Icon, label, keys, pressed, size = 'medium', tooltipSide, className, ...rest } = props;
  return (
    <Tooltip content={label} keys={keys} side={tooltipSide}>
      <button
        type="button"
        className={classes('ui-icon-button', className)}
        data-size={size}
        aria-label={label}
        aria-pressed={pressed}
        {...rest}
      >
        <Icon size={ICON_PIXELS[size]} />
      </button>
    </Tooltip>
  );
}

/** A bar of buttons that floats over a canvas. The caller positions it. */
export function Toolbar({ label, className, ...rest }: ComponentProps<'div'> & { label: string }): ReactElement {
  return <div role="toolbar" aria-label={label} className={classes('ui-toolbar floating', className)} {...rest} />;
}

export const Divider = (): ReactElement => <span className="ui-divider" />;
