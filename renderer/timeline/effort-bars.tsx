import type { ReactElement } from 'react';
import type { EffortSplit } from '../../core/planning/explain/why-this.ts';
import { StackedBars } from '../ui/charts/index.ts';
import { WAITING_COLOUR, WALKING_COLOUR } from './task-colour.ts';

/** Apart from the tasks' colours, which mean something else. */
export const EFFORT_PARTS: { key: keyof EffortSplit; label: string; colour: string }[] = [
  { key: 'walking', label: 'Walking', colour: WALKING_COLOUR },
  { key: 'carrying', label: 'Carrying', colour: 'var(--text)' },
  { key: 'waiting', label: 'Waiting', colour: WAITING_COLOUR },
  { key: 'queueing', label: 'Delays', colour: 'var(--danger)' },
  { key: 'tasks', label: 'Tasks', colour: 'var(--accent)' },
  { key: 'preferences', label: 'Preferences', colour: '#c9a66b' },
];

interface EffortBarsProps {
  label: string;
  bars: { label: string; split?: EffortSplit }[];
  hideLegend?: boolean;
}

export function EffortBars({ label, bars, hideLegend }: EffortBarsProps): ReactElement {
  return (
    <StackedBars
      label={label}
      x={{ label: 'Effort' }}
      parts={EFFORT_PARTS}
      hideLegend={hideLegend}
      bars={bars.flatMap(({ label, split }) =>
        split ? { label, values: EFFORT_PARTS.map(({ key }) => split[key]) } : [],
      )}
    />
  );
}
