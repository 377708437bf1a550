import { type ReactElement, useMemo } from 'react';
import { quantileOf } from '../../core/agents/distributions.ts';
import type { DrawnKind } from '../../core/scenario/edits/drawn.ts';
import { withFields } from '../../core/scenario/edits/immutable.ts';
import type { Distribution, DrawnNumber } from '../../core/scenario/scenario.ts';
import { EntryList } from '../authoring/entries.tsx';
import { LiveNumberField } from '../authoring/live-fields.tsx';
import { type Axis, Histogram } from '../ui/charts/index.ts';
import { type Option, Row } from '../ui/index.ts';

export const DRAWN_KINDS: Option<DrawnKind>[] = [
  { value: 'fixed', label: 'The same for all' },
  { value: 'uniform', label: 'Evenly between two' },
  { value: 'normal', label: 'A bell curve' },
  { value: 'exponential', label: 'Mostly low, a few high (exponential)' },
  { value: 'oneOf', label: 'One of several' },
];

export interface AmountProps {
  label: string;
  value: number | undefined;
  onCommit(value: number): void;
  onClear?(): void;
  placeholder?: string;
}

interface DistributionFieldsProps {
  value: Distribution<number>;
  onChange(value: Distribution<number>): void;
  /** The field for one value, and the one for a difference of two. */
  amount(props: AmountProps): ReactElement;
  spread(props: AmountProps): ReactElement;
}

const HISTOGRAM_DRAWS = 2000;

/** Evenly spaced quantiles, so the picture is the distribution itself and not a noisy sample. */
export function quantilesOf(drawn: DrawnNumber, count = HISTOGRAM_DRAWS): number[] {
  if (typeof drawn === 'object' && 'oneOf' in drawn && drawn.oneOf.length === 0) return [];
  const quantile = quantileOf(drawn);
  return Array.from({ length: count }, (_, index) => quantile((index + 0.5) / count));
}

export function DistributionChart({ value, axis }: { value: DrawnNumber; axis: Axis }): ReactElement {
  const values = useMemo(() => quantilesOf(value), [value]);
  return (
    <Histogram
      label={`Distribution of ${axis.label.toLowerCase()}`}
      x={axis}
      y={{ label: 'People', kind: 'percent' }}
      values={values}
      height={130}
    />
  );
}

/** An end that passes the other takes it along. */
export function DistributionFields({ value, onChange, amount, spread }: DistributionFieldsProps): ReactElement {
  if ('uniform' in value) {
    const [low, high] = value.uniform;
    return (
      <Row label="Between">
        {amount({
          label: 'Lowest',
          value: low,
          onCommit: (typed) => onChange({ uniform: [typed, Math.max(typed, high)] }),
        })}
        {amount({
          label: 'Highest',
          value: high,
          onCommit: (typed) => onChange({ uniform: [Math.min(typed, low), typed] }),
        })}
      </Row>
    );
  }
  if ('oneOf' in value) {
    return (
      <EntryList
        noun="value"
        headings={['Value', 'Weight']}
        items={value.oneOf}
        next={(): [number, number] => [value.oneOf.at(-1)?.[0] ?? 1, 1]}
        onChange={(oneOf) => onChange({ oneOf })}
      >
        {([one, weight], change, number) => (
          <>
            {amount({ label: `Value ${number}`, value: one, onCommit: (typed) => change([typed, weight]) })}
            <LiveNumberField
              label={`Weight ${number}`}
              min={0}
              value={weight}
              onCommit={(typed) => change([one, typed])}
            />
          </>
        )}
      </EntryList>
    );
  }
  if ('exponential' in value) {
    const { exponential: mean, min } = value;
    const set = (fields: Partial<typeof value>): void => onChange(withFields(value, fields));
    return (
      <>
        <Row label="Average">
          {amount({
            label: 'Average',
            value: mean,
            onCommit: (typed) => set({ exponential: typed, min: min && Math.min(min, typed) }),
          })}
        </Row>
        <Row label="At least">
          {amount({
            label: 'Lowest',
            placeholder: 'None',
            value: min,
            onCommit: (typed) => set({ exponential: Math.max(mean, typed), min: typed }),
            onClear: () => set({ min: undefined }),
          })}
        </Row>
      </>
    );
  }
  const [mean, sd] = value.normal;
  const set = (fields: Partial<typeof value>): void => onChange(withFields(value, fields));
  const bound = (end: 'min' | 'max', label: string): ReactElement =>
    amount({
      label,
      placeholder: 'None',
      value: value[end],
      onCommit: (typed) => set({ [end]: typed }),
      onClear: () => set({ [end]: undefined }),
    });
  return (
    <>
      <Row label="Average">
        {amount({ label: 'Average', value: mean, onCommit: (typed) => set({ normal: [typed, sd] }) })}
      </Row>
      <Row label="Spread" hint="The standard deviation: two people in three are this near the average.">
        {spread({ label: 'Standard deviation', value: sd, onCommit: (typed) => set({ normal: [mean, typed] }) })}
      </Row>
      <Row label="Limits">
        {bound('min', 'Lowest')}
        {bound('max', 'Highest')}
      </Row>
    </>
  );
}
