import { Search, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { type Clock, clockOf, durationInWords } from '../../core/common/clock.ts';
import { clamp } from '../../core/common/numbers.ts';
import { readClock, readCount, readDuration, readNumber } from '../../core/common/typed-values.ts';
import { exactDurationInWords } from '../../core/scenario/edits/drawn-duration.ts';
import { DraftInput, type InputLook } from './draft-input.tsx';
import { MIXED, type Mixed } from './mixed.ts';

interface FieldProps<Value> extends InputLook {
  value: Value | Mixed | undefined;
  /** Called once, on Enter or when the focus leaves, and only with a valid value. */
  onCommit(value: Value): void;
  /** Follows the typing. */
  onInput?(text: string): void;
  /** Lets the field be emptied. */
  onClear?(): void;
  /** Says what is wrong with a value, if anything. */
  validate?(value: Value): string | undefined;
}

export interface Notation<Value> {
  write(value: Value): string;
  read(text: string): Value | undefined;
  unreadable: string;
  outOfRange?(value: Value): string | undefined;
  step?(value: Value, steps: number): Value;
}

export function TypedField<Value>(props: FieldProps<Value> & { notation: Notation<Value> }): ReactElement {
  const { value, onCommit, onClear, validate, notation, ...look } = props;

  function commit(text: string): string | undefined {
    if (onClear && text.trim() === '') return void onClear();
    const typed = notation.read(text);
    if (typed === undefined) return notation.unreadable;
    const fault = notation.outOfRange?.(typed) ?? validate?.(typed);
    if (!fault && typed !== value) onCommit(typed);
    return fault;
  }

  function step(text: string, steps: number): string | undefined {
    const from = notation.read(text || (look.placeholder ?? ''));
    return from === undefined || !notation.step ? undefined : notation.write(notation.step(from, steps));
  }

  return (
    <DraftInput
      {...look}
      text={value === MIXED || value === undefined ? '' : notation.write(value)}
      placeholder={value === MIXED ? 'Mixed' : look.placeholder}
      commit={commit}
      step={notation.step && step}
    />
  );
}

const TEXT: Notation<string> = { write: (text) => text, read: (text) => text, unreadable: '' };

export function TextField(props: FieldProps<string> & { multiline?: boolean }): ReactElement {
  return <TypedField {...props} notation={TEXT} />;
}

interface Range {
  min?: number;
  max?: number;
  /** For the arrow keys; ten times as much with Shift. */
  step?: number;
}

function within(range: Range, say: (value: number) => string): Pick<Notation<number>, 'outOfRange' | 'step'> {
  const { min = Number.NEGATIVE_INFINITY, max = Number.POSITIVE_INFINITY, step = 1 } = range;
  return {
    outOfRange(value) {
      if (value < min) return `At least ${say(min)}`;
      return value > max ? `At most ${say(max)}` : undefined;
    },
    step: (value, steps) => clamp(value + steps * step, min, max),
  };
}

export function NumberField(
  props: FieldProps<number> & Range & { integer?: boolean; decimals?: number },
): ReactElement {
  const { unit = '', integer, decimals = 3 } = props;
  const write = (value: number): string => String(Number(value.toFixed(decimals)));
  const withoutUnit = (text: string): string => (unit && text.endsWith(unit) ? text.slice(0, -unit.length) : text);
  const notation: Notation<number> = {
    write,
    read: (text) => (integer ? readCount : readNumber)(withoutUnit(text.trim())),
    unreadable: 'Type a number',
    ...within(props, (value) => `${write(value)} ${unit}`.trim()),
  };
  return <TypedField {...props} notation={notation} />;
}

const CLOCK: Notation<Clock> = {
  write: (clock) => clock,
  read(text) {
    const seconds = readClock(text);
    return seconds === undefined ? undefined : clockOf(seconds);
  },
  unreadable: 'Type a time, such as 16:30',
  step: (clock, steps) => clockOf((readClock(clock) ?? 0) + steps * 60),
};

/** The value is a clock time as the scenario holds it: `"16:30"`. */
export function ClockField(props: FieldProps<Clock>): ReactElement {
  return <TypedField {...props} notation={CLOCK} />;
}

/** The value is in seconds. */
export function DurationField(props: FieldProps<number> & Range): ReactElement {
  const notation: Notation<number> = {
    write: exactDurationInWords,
    read: readDuration,
    unreadable: 'Type a duration, such as 90, 1:30 or 5 min',
    ...within({ min: 0, step: 10, ...props }, durationInWords),
  };
  return <TypedField {...props} notation={notation} />;
}

interface SearchFieldProps {
  label: string;
  value: string;
  onChange(value: string): void;
}

export function SearchField({ label, value, onChange }: SearchFieldProps): ReactElement {
  return (
    <div className="ui-input ui-search">
      <Search size={14} className="ui-affix" />
      <input
        type="search"
        aria-label={label}
        placeholder={label}
        value={value}
        spellCheck={false}
        onChange={(event) => onChange(event.target.value)}
      />
      {value && (
        <button type="button" className="ui-affix" aria-label="Clear the search" onClick={() => onChange('')}>
          <X size={14} />
        </button>
      )}
    </div>
  );
}
