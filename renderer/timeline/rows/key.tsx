import { Info } from 'lucide-react';
import type { ReactElement } from 'react';
import { nameOf } from '../../../core/scenario/things.ts';
import { useScenario } from '../../document/index.ts';
import { Legend } from '../../ui/charts/index.ts';
import { Button, Hint, Popover } from '../../ui/index.ts';
import { useTaskColour } from '../task-colour.ts';

const bar = (height: number): ReactElement => (
  <rect x={1} y={8 - height / 2} width={26} height={height} rx={1.5} fill="var(--accent)" />
);

const SIGNS: { label: string; kind: string; fast?: true; shape: ReactElement }[] = [
  { label: 'Walking', kind: 'walk', shape: bar(2) },
  { label: 'Walking at a faster pace', kind: 'walk', fast: true, shape: bar(4.5) },
  { label: 'Waiting', kind: 'wait', shape: bar(8) },
  { label: 'A task', kind: 'task', shape: bar(14) },
  { label: 'Could start this much later', kind: 'relaxed', shape: bar(10) },
  { label: 'The window in which it must start', kind: 'window', shape: <path d="M5 2h-3v12h3M23 2h3v12h-3" /> },
  { label: 'Its place is closed', kind: 'closed', shape: bar(14) },
  { label: 'Leaving after this changes the schedule', kind: 'turning', shape: <path d="M10.5 5h7l-3.5 6z" /> },
  { label: 'Queueing, in the run', kind: 'queue', shape: bar(7) },
  { label: 'A change of plan, in the run', kind: 'moment', shape: <path d="M14 3l5 5l-5 5l-5-5z" /> },
];

export function Key(): ReactElement {
  const tasks = useScenario((scenario) => scenario.tasks);
  const colourOf = useTaskColour();
  const trigger = (
    <Button variant="ghost" size="small" icon={Info}>
      Key
    </Button>
  );
  return (
    <Popover label="Key to the timeline" trigger={trigger} side="top" align="end">
      <ul className="stack">
        {SIGNS.map(({ label, kind, fast, shape }) => (
          <li key={label} className="inline">
            <svg className="timeline-bars" width={32} height={16} aria-hidden>
              <g data-kind={kind} data-fast={fast}>
                {shape}
              </g>
            </svg>
            {label}
          </li>
        ))}
      </ul>
      <Legend entries={tasks.map((task) => ({ label: nameOf(task), colour: colourOf(task.id) }))} />
      <Hint>
        Click a row to see its limits, and Shift-click to pin it. Ctrl and the wheel zoom; Shift and the wheel pan.
      </Hint>
    </Popover>
  );
}

/** Patterns that the bars refer to by id. */
export function Patterns(): ReactElement {
  return (
    <svg className="visually-hidden" aria-hidden>
      <pattern id="timeline-closed" width={5} height={5} patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
        <rect width={1.5} height={5} fill="var(--border-strong)" />
      </pattern>
      <pattern id="timeline-queue" width={3} height={3} patternUnits="userSpaceOnUse">
        <rect width={1.75} height={3} fill="var(--danger)" />
      </pattern>
    </svg>
  );
}
