import { Check, ChevronDown, ChevronUp, Minus } from 'lucide-react';
import { Checkbox as RadixCheckbox, Select as RadixSelect, Slider as RadixSlider, ToggleGroup } from 'radix-ui';
import { type ReactElement, useId, useRef } from 'react';
import { classes } from './classes.ts';
import { MIXED, type Mixed } from './mixed.ts';
import { type ChoiceProps, OptionLabel } from './option.tsx';
import { SearchSelect } from './search-select.tsx';
import './field.css';

const MOST_WITHOUT_SEARCH = 24;

/** Any string can be a value, the empty one too. A long list gets a search field. */
export function Select<Value extends string>(props: ChoiceProps<Value>): ReactElement {
  const { label, value, options, onChange, disabled } = props;
  // Letters typed at the closed list are the window's keys, and must not change the value.
  const isOpen = useRef(false);
  const index = options.findIndex((option) => option.value === value);
  const absent = value === MIXED ? 'Mixed' : (props.placeholder ?? 'Choose…');
  const className = classes('ui-input ui-select', props.className);
  const face = (
    <>
      {index < 0 ? <span className="muted truncate grow">{absent}</span> : <OptionLabel option={options[index]} />}
      <ChevronDown size={14} className="ui-affix" />
    </>
  );
  if (options.length > MOST_WITHOUT_SEARCH) return <SearchSelect {...props} className={className} face={face} />;
  return (
    <RadixSelect.Root
      value={index < 0 ? '' : String(index)}
      onValueChange={(chosen) => isOpen.current && chosen && onChange(options[Number(chosen)].value)}
      onOpenChange={(open) => {
        isOpen.current = open;
      }}
      disabled={disabled}
    >
      <RadixSelect.Trigger className={className} aria-label={label}>
        {face}
      </RadixSelect.Trigger>
      <RadixSelect.Portal>
        <RadixSelect.Content className="ui-menu ui-select-list" position="popper" sideOffset={4} aria-label={label}>
          <RadixSelect.ScrollUpButton className="ui-select-scroll">
            <ChevronUp size={14} />
          </RadixSelect.ScrollUpButton>
          <RadixSelect.Viewport>
            {options.map((option, at) => (
              <RadixSelect.Item
                key={option.value}
                value={String(at)}
                disabled={option.disabled}
                className="ui-menu-item"
              >
                <RadixSelect.ItemText>
                  <OptionLabel option={option} />
                </RadixSelect.ItemText>
                <span className="ui-menu-detail">{option.detail}</span>
                {at === index && <Check size={14} />}
              </RadixSelect.Item>
            ))}
          </RadixSelect.Viewport>
          <RadixSelect.ScrollDownButton className="ui-select-scroll">
            <ChevronDown size={14} />
          </RadixSelect.ScrollDownButton>
        </RadixSelect.Content>
      </RadixSelect.Portal>
    </RadixSelect.Root>
  );
}

export function Segmented<Value extends string>(props: ChoiceProps<Value> & { iconsOnly?: boolean }): ReactElement {
  const { label, value, options, onChange, disabled, iconsOnly } = props;
  return (
    <ToggleGroup.Root
      type="single"
      className={classes('ui-segmented', props.className)}
      aria-label={label}
      disabled={disabled}
      value={typeof value === 'string' ? value : ''}
      onValueChange={(chosen) => chosen && onChange(chosen as Value)}
    >
      {options.map((option) => (
        <ToggleGroup.Item
          key={option.value}
          value={option.value}
          disabled={option.disabled}
          aria-label={option.label}
          title={iconsOnly ? option.label : option.detail}
        >
          {option.icon && <option.icon size={14} />}
          {!iconsOnly && <span className="truncate">{option.label}</span>}
        </ToggleGroup.Item>
      ))}
    </ToggleGroup.Root>
  );
}

interface CheckboxProps {
  label: string;
  checked: boolean | Mixed;
  onChange(checked: boolean): void;
  hideLabel?: boolean;
  disabled?: boolean;
}

export function Checkbox({ label, checked, onChange, hideLabel, disabled }: CheckboxProps): ReactElement {
  const id = useId();
  return (
    <div className="ui-checkbox">
      <RadixCheckbox.Root
        id={id}
        aria-label={label}
        disabled={disabled}
        checked={checked === MIXED ? 'indeterminate' : checked}
        onCheckedChange={(state) => onChange(state === true)}
      >
        <RadixCheckbox.Indicator asChild>
          {checked === MIXED ? <Minus size={12} /> : <Check size={12} />}
        </RadixCheckbox.Indicator>
      </RadixCheckbox.Root>
      {!hideLabel && <label htmlFor={id}>{label}</label>}
    </div>
  );
}

interface SliderProps {
  label: string;
  value: number;
  min: number;
  max: number;
  step?: number;
  /** The value in words, for screen readers. */
  valueText?: string;
  disabled?: boolean;
  /** Follows the drag. */
  onChange(value: number): void;
  /** Ends it. */
  onCommit?(value: number): void;
}

export function Slider({ label, value, valueText, onChange, onCommit, ...range }: SliderProps): ReactElement {
  return (
    <RadixSlider.Root
      className="ui-slider"
      {...range}
      value={[value]}
      onValueChange={([moved]) => onChange(moved)}
      onValueCommit={([moved]) => onCommit?.(moved)}
    >
      <RadixSlider.Track className="ui-slider-track">
        <RadixSlider.Range className="ui-slider-range" />
      </RadixSlider.Track>
      <RadixSlider.Thumb className="ui-slider-thumb" aria-label={label} aria-valuetext={valueText} />
    </RadixSlider.Root>
  );
}
