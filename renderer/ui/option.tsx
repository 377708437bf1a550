import type { LucideIcon } from 'lucide-react';
import type { ReactElement } from 'react';
import { Swatch } from './feedback.tsx';
import type { Mixed } from './mixed.ts';

export interface Option<Value extends string = string> {
  value: Value;
  label: string;
  icon?: LucideIcon;
  colour?: string;
  /** Shown faintly after the label. */
  detail?: string;
  disabled?: boolean;
}

export interface ChoiceProps<Value extends string> {
  label: string;
  value: Value | Mixed | undefined;
  options: readonly Option<Value>[];
  onChange(value: Value): void;
  placeholder?: string;
  disabled?: boolean;
  className?: string;
}

export function OptionLabel({ option }: { option: Option }): ReactElement {
  return (
    <span className="inline grow">
      {option.icon && <option.icon size={14} />}
      {option.colour && <Swatch colour={option.colour} />}
      <span className="truncate">{option.label}</span>
    </span>
  );
}
