/** Fields whose text reaches the sample of people as it is typed, before it is committed. */
import type { ComponentProps, ReactElement } from 'react';
import { clockOf } from '../../core/common/clock.ts';
import { readClock, readCount, readNumber } from '../../core/common/typed-values.ts';
import { ClockField, NumberField } from '../ui/index.ts';
import { forgetTyped, tryOut } from './thing-edits.ts';

export function LiveNumberField(props: ComponentProps<typeof NumberField>): ReactElement {
  const { min = -Infinity, max = Infinity, integer, onCommit } = props;
  function onInput(text: string): void {
    const value = (integer ? readCount : readNumber)(text);
    if (value === undefined || value < min || value > max) forgetTyped();
    else tryOut(() => onCommit(value));
  }
  return <NumberField {...props} onInput={onInput} />;
}

export function LiveClockField(props: ComponentProps<typeof ClockField>): ReactElement {
  function onInput(text: string): void {
    const seconds = readClock(text);
    if (seconds === undefined) forgetTyped();
    else tryOut(() => props.onCommit(clockOf(seconds)));
  }
  return <ClockField {...props} onInput={onInput} />;
}
