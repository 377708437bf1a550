import { ChartNoAxesColumn } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { kindOf, typicalOf, withKind } from '../../core/scenario/edits/drawn.ts';
import { drawnDurationInWords, readDrawnDuration } from '../../core/scenario/edits/drawn-duration.ts';
import type { DrawnNumber } from '../../core/scenario/scenario.ts';
import { DurationField, IconButton, type Notation, Popover, Select, TypedField } from '../ui/index.ts';
import { type AmountProps, DistributionChart, DistributionFields, DRAWN_KINDS } from './distribution-fields.tsx';

const STEP_SECONDS = 10;
const NOTATION: Notation<DrawnNumber> = {
  write: drawnDurationInWords,
  read: readDrawnDuration,
  unreadable: 'Type a duration, such as 90, 5 min, 2-4 min or 3 ± 1 min',
  step: (value, steps) => (typeof value === 'number' ? Math.max(0, value + steps * STEP_SECONDS) : value),
};

interface DrawnDurationFieldProps {
  label: string;
  value: DrawnNumber;
  onChange(value: DrawnNumber): void;
}

const amount = (props: AmountProps): ReactElement => <DurationField {...props} />;

/** Seconds that may differ from person to person: typed, as in `2-4 min`, or shaped beside a histogram. */
export function DrawnDurationField({ label, value, onChange }: DrawnDurationFieldProps): ReactElement {
  const [open, setOpen] = useState(false);
  const reach = Math.round(typicalOf(value) / 3) || 1;
  return (
    <>
      <TypedField label={label} value={value} notation={NOTATION} onCommit={onChange} />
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
          value={kindOf(value)}
          options={DRAWN_KINDS}
          onChange={(kind) => onChange(withKind(value, kind, reach, { min: 0, max: Infinity }))}
        />
        {typeof value !== 'number' && (
          <>
            <DistributionFields value={value} onChange={onChange} amount={amount} spread={amount} />
            <DistributionChart value={value} axis={{ label, unit: 's' }} />
          </>
        )}
      </Popover>
    </>
  );
}
