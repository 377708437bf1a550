import { Command } from 'cmdk';
import { Check } from 'lucide-react';
import { Popover } from 'radix-ui';
import { type ReactElement, type ReactNode, useState } from 'react';
import { matcher } from '../../core/common/search.ts';
import { type ChoiceProps, OptionLabel } from './option.tsx';

const MOST_SHOWN = 100;

function Choices<Value extends string>({ label, value, options, onChange }: ChoiceProps<Value>): ReactElement {
  const [query, setQuery] = useState('');
  const matches = matcher(query);
  const found = options.filter((option) => matches(`${option.label} ${option.detail ?? ''}`));
  return (
    <Command shouldFilter={false} label={`Search: ${label}`}>
      <Command.Input className="ui-menu-search" placeholder="Search…" value={query} onValueChange={setQuery} />
      <Command.List className="ui-search-list" label={label}>
        {found.slice(0, MOST_SHOWN).map((option) => (
          <Command.Item
            key={option.value}
            value={JSON.stringify(option.value)}
            disabled={option.disabled}
            className="ui-menu-item"
            onSelect={() => onChange(option.value)}
          >
            <OptionLabel option={option} />
            <span className="ui-menu-detail">{option.detail}</span>
            {option.value === value && <Check size={14} />}
          </Command.Item>
        ))}
      </Command.List>
      {found.length === 0 && <p className="ui-menu-heading">Nothing matches</p>}
      {found.length > MOST_SHOWN && <p className="ui-menu-heading">Type to search {found.length - MOST_SHOWN} more</p>}
    </Command>
  );
}

export function SearchSelect<Value extends string>(props: ChoiceProps<Value> & { face: ReactNode }): ReactElement {
  const [open, setOpen] = useState(false);
  function choose(value: Value): void {
    setOpen(false);
    props.onChange(value);
  }
  return (
    <Popover.Root open={open} onOpenChange={setOpen} modal>
      <Popover.Trigger role="combobox" className={props.className} aria-label={props.label} disabled={props.disabled}>
        {props.face}
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content className="ui-menu ui-select-list" align="start" sideOffset={4} aria-label={props.label}>
          <Choices {...props} onChange={choose} />
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
