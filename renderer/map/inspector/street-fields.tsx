import type { ReactElement } from 'react';
import { LIMITS } from '../../../core/scenario/limits.ts';
import { type Editing, NumberRow } from './fields.tsx';

export function StreetRows({ editing }: { editing: Editing<'street'> }): ReactElement {
  const share = { editing, min: 0, step: 0.1, placeholder: '0' };
  return (
    <>
      <NumberRow
        {...share}
        field="traffic"
        label="Traffic"
        max={1}
        hint="From 0, for no cars, to 1, for a main road. It puts off those who like car-free streets."
      />
      <NumberRow
        {...share}
        field="cost"
        label="Extra cost"
        max={LIMITS.routeCost}
        hint="For steps or a bad crossing. At 0.5, 100 m of it feel like 150 m to everybody."
      />
    </>
  );
}
