import { ChartNoAxesColumn } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { kindOf, type NumberLimits, typicalOf, withKind } from '../../core/scenario/edits/drawn.ts';
import type { Distribution, DrawnNumber } from '../../core/scenario/scenario.ts';
import { LiveNumberField } from '../authoring/live-fields.tsx';
import { formatNumber, Hint, IconButton, Popover, Row, Select } from '../ui/index.ts';
import {
  type AmountProps,
  DistributionChart,
  DistributionFields,
  DRAWN_KINDS,
  quantilesOf,
} from './distribution-fields.tsx';

export interface Quantity extends NumberLimits {
  unit?: string;
  /** For the arrow keys. */
  step: number;
}

interface DrawnFieldProps {
  /** In the row; `label` says it in full. */
  title: string;
  label: string;
  /** What the value means, in a person's terms. */
  hint?: string;
  quantity: Quantity;
  value: DrawnNumber | undefined;
  /** What holds while there is no value. It also lets the field be emptied. */
  fallback?: number;
  onChange(value: DrawnNumber): void;
  onClear?(): void;
}

const SPARK_BARS = 9;

function summaryOf(drawn: Distribution<number>): string {
  const say = (value: number): string => formatNumber(value, 2);
  if ('uniform' in drawn) return `${say(drawn.uniform[0])} to ${say(drawn.uniform[1])}`;
  if ('normal' in drawn) return `${say(drawn.normal[0])} ± ${say(drawn.normal[1])}`;
  if ('exponential' in drawn) return `${say(drawn.exponential)} on average`;
  return drawn.oneOf.map(([value]) => say(value)).join(' or ');
}

function Spark({ drawn }: { drawn: Distribution<number> }): ReactElement {
  const values = quantilesOf(drawn, 10 * SPARK_BARS);
  const low = Math.min(...values);
  const width = (Math.max(...values) - low) * 1.001 || 1;
  const counts = new Array<number>(SPARK_BARS).fill(0);
  for (const value of values) counts[Math.floor((SPARK_BARS * (value - low)) / width)]++;
  const bars = counts.map((count, index) => `M${3 * index + 1} 14v${(-12 * count) / Math.max(1, ...counts)}`);
  return (
    <svg className="spark" width={3 * SPARK_BARS} height={14} aria-hidden>
      <path d={bars.join('')} />
    </svg>
  );
}

/** A number that can become a distribution. */
export function DrawnField({
  title,
  label,
  hint,
  quantity,
  value,
  fallback,
  onChange,
  onClear,
}: DrawnFieldProps): ReactElement {
  const [open, setOpen] = useState(false);
  const drawn = value ?? fallback ?? 0;
  const { unit, step } = quantity;
  const amount = (props: AmountProps): ReactElement => <LiveNumberField {...quantity} {...props} />;
  const reach = Math.abs(typicalOf(drawn)) / 5 || 2 * step;
  return (
    <Row label={title} hint={hint}>
      {typeof drawn === 'number' ? (
        amount({
          label,
          value: value === undefined ? undefined : drawn,
          placeholder: fallback?.toString(),
          onCommit: onChange,
          onClear,
        })
      ) : (
        <button type="button" className="ui-input" onClick={() => setOpen(true)}>
          <span className="visually-hidden">{label}: </span>
          <span className="truncate grow">{summaryOf(drawn)}</span>
          <Spark drawn={drawn} />
          {unit && <span className="ui-affix">{unit}</span>}
        </button>
      )}
      <Popover
        label={`${label}, from person to person`}
        side="left"
        width={320}
        open={open}
        onOpenChange={setOpen}
        trigger={<IconButton icon={ChartNoAxesColumn} size="small" label={`Vary from person to person: ${label}`} />}
      >
        <strong>{label}</strong>
        <Select
          label="How it varies"
          value={kindOf(drawn)}
          options={DRAWN_KINDS}
          onChange={(kind) => onChange(withKind(drawn, kind, reach, quantity))}
        />
        {typeof drawn === 'number' ? (
          <Row label="Value">{amount({ label: 'Value', value: drawn, onCommit: onChange })}</Row>
        ) : (
          <>
            <DistributionFields
              value={drawn}
              onChange={onChange}
              amount={amount}
              spread={(props) => <LiveNumberField unit={unit} step={step} min={0} {...props} />}
            />
            <DistributionChart value={drawn} axis={{ label, unit }} />
          </>
        )}
        {hint && <Hint>{hint}</Hint>}
      </Popover>
    </Row>
  );
}
