import type { ReactElement } from 'react';
import { clockOf, type TimeSpan } from '../../../core/common/clock.ts';
import type { Moment } from '../../../core/crowd/stored-run.ts';
import type { Schedule, Visit } from '../../../core/planning/schedule.ts';
import { nameIn } from '../../../core/scenario/names.ts';
import type { Scenario } from '../../../core/scenario/scenario.ts';
import { useCommittedScenario } from '../../document/index.ts';
import { inkOn, useTaskColour } from '../task-colour.ts';
import { paceName } from '../words.ts';
import { gapsIn, type Segment, timesText } from './segments.ts';
import type { TimeScale } from './zoom.ts';

const LETTER_PIXELS = 5.6;

function describe(scenario: Scenario, schedule: Schedule, { kind, task, place, pace, from, to }: Segment): string {
  const where = nameIn(scenario.places, place);
  const what = {
    walk: `${paceName(scenario, schedule, pace)} to ${where}`,
    wait: `Wait at ${where}`,
    queue: `Queue at ${where}`,
    task: `${nameIn(scenario.tasks, task)} at ${where}`,
  };
  return `${what[kind]}\n${timesText(from, to)}`;
}

/** Names tend to end in the word that tells them apart: "Buy bread", "Buy meat". */
function fitted(text: string, pixels: number): string {
  const letters = Math.floor((pixels - 5) / LETTER_PIXELS);
  if (letters >= text.length) return text;
  const lastWord = text.slice(text.lastIndexOf(' ') + 1);
  return letters >= lastWord.length ? lastWord : '';
}

interface Strip {
  scale: TimeScale;
  /** The middle of the strip, in pixels from the top. */
  y: number;
}

const box = ({ x }: TimeScale, [from, to]: TimeSpan, y: number, height: number, leastWidth = 1) => ({
  x: x(from),
  y: y - height / 2,
  width: Math.max(leastWidth, x(to) - x(from)),
  height,
});

/** A line for a walk, thicker for a faster pace; an outline for a wait; a solid bar for a task. */
export function Bars(props: Strip & { schedule: Schedule; segments: Segment[]; height: number }): ReactElement {
  const { scale, y, height, schedule, segments } = props;
  const scenario = useCommittedScenario();
  const colourOf = useTaskColour();
  const tasksLast = [...segments].sort((a, b) => Number(a.kind === 'task') - Number(b.kind === 'task'));
  return (
    <>
      {tasksLast.map((segment) => {
        const { kind, task, paceRank } = segment;
        const heights = {
          walk: Math.min(height, 2 + 2.5 * Math.max(0, paceRank)),
          wait: height / 2,
          queue: height,
          task: height,
        };
        const shape = box(scale, [segment.from, segment.to], y, heights[kind], kind === 'task' ? 3 : 1);
        const name =
          kind === 'task' && height > 12 && fitted(nameIn(scenario.tasks, task), shape.width - Math.max(0, -shape.x));
        return (
          <g key={kind + segment.visit} data-kind={kind} data-fast={paceRank > 0 || undefined}>
            <title>{describe(scenario, schedule, segment)}</title>
            <rect {...shape} rx={kind === 'task' ? 2.5 : 1} fill={colourOf(task)} />
            {name && (
              <text x={Math.max(0, shape.x) + 4} y={y} dy="0.35em" fill={inkOn(colourOf(task))}>
                {name}
              </text>
            )}
          </g>
        );
      })}
    </>
  );
}

export function Moments({ scale, y, moments }: Strip & { moments: Moment[] }): ReactElement {
  return (
    <>
      {[...moments.entries()].map(([order, { seconds, message }]) => (
        <path key={order} data-kind="moment" d={`M${scale.x(seconds)} ${y - 5}l5 5l-5 5l-5-5z`}>
          <title>{`${clockOf(seconds)} ${message}`}</title>
        </path>
      ))}
    </>
  );
}

/** What bounds one visit: when its place is closed, its window, and how late it could start. */
export function Limits({ scale, y, visit, open }: Strip & { visit: Visit; open: TimeSpan[] }): ReactElement {
  const colour = useTaskColour()(visit.task);
  const { start, finish, latestStart, window } = visit;
  return (
    <>
      {gapsIn(open, scale.span).map((closed) => (
        <g key={closed[0]} data-kind="closed">
          <title>Closed</title>
          <rect {...box(scale, closed, y, 14)} />
        </g>
      ))}
      <rect data-kind="relaxed" {...box(scale, [start, latestStart], y, 12)} rx={2} fill={colour}>
        <title>{`Could start as late as ${clockOf(latestStart)}`}</title>
      </rect>
      <rect {...box(scale, [start, finish], y, 6, 3)} rx={2} fill={colour} />
      {window && (
        <path
          data-kind="window"
          d={`M${scale.x(window[0]) + 3} ${y - 6}h-3v12h3M${scale.x(window[1]) - 3} ${y - 6}h3v12h-3`}
        >
          <title>{`Must start between ${clockOf(window[0])} and ${clockOf(window[1])}`}</title>
        </path>
      )}
    </>
  );
}
