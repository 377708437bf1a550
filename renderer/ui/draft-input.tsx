import { type KeyboardEvent, type ReactElement, type ReactNode, useEffect, useId, useRef, useState } from 'react';
import { classes } from './classes.ts';
import './field.css';

export interface InputLook {
  /** The name for screen readers and tests. A `Row` shows the visible one. */
  label: string;
  placeholder?: string;
  /** Inside the field, before the text: `X`, or an icon. */
  prefix?: ReactNode;
  unit?: string;
  disabled?: boolean;
  autoFocus?: boolean;
  className?: string;
}

interface DraftInputProps extends InputLook {
  text: string;
  multiline?: boolean;
  /** Takes what was typed, or says why not. */
  commit(text: string): string | undefined;
  /** What the up and down arrows make of the text. */
  step?(text: string, steps: number): string | undefined;
  onInput?(text: string): void;
}

type TextElement = HTMLInputElement & HTMLTextAreaElement;

/** Keeps what is typed to itself until Enter or a move of the focus. Escape takes it back. */
export function DraftInput(props: DraftInputProps): ReactElement {
  const { text, label, multiline, commit, step, onInput } = props;
  const [draft, setDraft] = useState<string>();
  const [fault, setFault] = useState<string>();
  const faultId = useId();
  const element = useRef<TextElement>(null);

  function settle(typed = draft): boolean {
    const refusal = typed === undefined || typed === text ? undefined : commit(typed);
    setFault(refusal);
    if (!refusal) setDraft(undefined);
    return !refusal;
  }

  function revert(): void {
    setDraft(undefined);
    setFault(undefined);
  }

  // A press on a canvas changes the selection before the focus moves, which would give the draft to the wrong thing.
  useEffect(() => {
    if (draft === undefined) return;
    const leave = (event: Event): void => {
      if (event.target !== element.current) element.current?.blur();
    };
    window.addEventListener('pointerdown', leave, true);
    return () => window.removeEventListener('pointerdown', leave, true);
  }, [draft]);

  function onKeyDown(event: KeyboardEvent<TextElement>): void {
    const direction = Number(event.key === 'ArrowUp') - Number(event.key === 'ArrowDown');
    if (event.key === 'Enter' && !multiline) {
      if (!settle()) event.preventDefault();
    } else if (event.key === 'Escape') {
      if (draft === undefined) event.currentTarget.blur();
      revert();
    } else if (direction && step) {
      event.preventDefault();
      settle(step(draft ?? text, direction * (event.shiftKey ? 10 : 1)));
    }
  }

  const Tag = multiline ? 'textarea' : 'input';
  return (
    <div className={classes('ui-field', props.className)}>
      <div className="ui-input" data-invalid={fault ? '' : undefined}>
        {props.prefix && <span className="ui-affix">{props.prefix}</span>}
        <Tag
          ref={element}
          aria-label={label}
          aria-invalid={Boolean(fault)}
          aria-describedby={fault && faultId}
          data-draft={draft === undefined ? undefined : ''}
          data-settled={draft === undefined ? '' : undefined}
          value={draft ?? text}
          placeholder={props.placeholder}
          disabled={props.disabled}
          autoFocus={props.autoFocus}
          spellCheck={false}
          autoComplete="off"
          onChange={(event) => {
            setDraft(event.target.value);
            onInput?.(event.target.value);
          }}
          onFocus={(event) => multiline || event.target.select()}
          onBlur={() => settle()}
          onKeyDown={onKeyDown}
        />
        {props.unit && <span className="ui-affix">{props.unit}</span>}
      </div>
      {fault && (
        <p id={faultId} role="alert" className="ui-fault">
          {fault}
        </p>
      )}
    </div>
  );
}
