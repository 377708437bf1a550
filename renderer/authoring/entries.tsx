import { Plus, X } from 'lucide-react';
import { type ReactElement, type ReactNode, useState } from 'react';
import { replacedAt } from '../../core/scenario/edits/immutable.ts';
import { Button, IconButton, type Option, Select } from '../ui/index.ts';
import { OptionLabel } from '../ui/option.tsx';
import { optionsExcept } from './options.ts';
import './authoring.css';

interface EntryProps {
  /** Completes "Remove …". */
  name: string;
  onRemove: (() => void) | undefined;
  children: ReactNode;
}

/** Controls side by side, and a button that removes them. */
export function Entry({ name, onRemove, children }: EntryProps): ReactElement {
  return (
    <div className="entry">
      {children}
      <IconButton icon={X} size="small" label={`Remove ${name}`} disabled={!onRemove} onClick={onRemove} />
    </div>
  );
}

export function NamedEntry({
  option,
  onRemove,
  children,
}: {
  option: Option;
  onRemove(): void;
  children?: ReactNode;
}): ReactElement {
  return (
    <Entry name={option.label} onRemove={onRemove}>
      <span className="entry-name">
        <OptionLabel option={option} />
        {option.detail && <span className="ui-hint">{option.detail}</span>}
      </span>
      {children}
    </Entry>
  );
}

interface AddSelectProps {
  label: string;
  placeholder: string;
  options: Option[];
  taken: readonly string[];
  onAdd(value: string): void;
}

/** Offers what is not taken yet. */
export function AddSelect({ options, taken, onAdd, ...look }: AddSelectProps): ReactElement {
  const left = optionsExcept(options, taken);
  return (
    <Select
      {...look}
      className="entry-adder"
      value={undefined}
      options={left}
      disabled={left.length === 0}
      onChange={onAdd}
    />
  );
}

interface EntryListProps<Item> {
  /** "value", "point": rows are named by it and their number. */
  noun: string;
  headings: string[];
  items: readonly Item[];
  least?: number;
  next(): Item;
  onChange(items: Item[]): void;
  children(item: Item, change: (item: Item) => void, number: number): ReactNode;
}

const PAGE_ROWS = 24;

/** An editable list whose rows are known only by their position. */
export function EntryList<Item>(props: EntryListProps<Item>): ReactElement {
  const { noun, headings, items, least = 1, next, onChange, children } = props;
  const [shown, setShown] = useState(PAGE_ROWS);
  const numbers = Array.from({ length: Math.min(shown, items.length) }, (_, index) => index + 1);
  function add(): void {
    if (items.length === shown) setShown(shown + 1);
    onChange([...items, next()]);
  }
  return (
    <div className="entry-list">
      <div className="entry entry-headings" aria-hidden>
        {headings.map((heading) => (
          <span key={heading}>{heading}</span>
        ))}
      </div>
      {numbers.map((number) => (
        <Entry
          key={number}
          name={`${noun} ${number}`}
          onRemove={items.length > least ? () => onChange(replacedAt(items, number - 1)) : undefined}
        >
          {children(items[number - 1], (item) => onChange(replacedAt(items, number - 1, item)), number)}
        </Entry>
      ))}
      <div className="inline">
        <Button variant="ghost" size="small" icon={Plus} onClick={add}>
          Add {noun}
        </Button>
        {items.length > shown && (
          <Button variant="ghost" size="small" onClick={() => setShown(4 * shown)}>
            Show more of {items.length}
          </Button>
        )}
      </div>
    </div>
  );
}
