import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import { type Day as PersonDay, secondsOut, undoneTasks } from '../../../core/analysis/day.ts';
import { formatChange, formatFigure, formatTimeChange } from '../../../core/analysis/figures.ts';
import { durationInWords } from '../../../core/common/clock.ts';
import { nameIn, personName } from '../../../core/scenario/names.ts';
import type { TimelineRow } from '../../../core/service/timeline/rows.ts';
import { select, useCommittedScenario, useVariantScenario } from '../../document/index.ts';
import { Bars } from '../../timeline/rows/bars.tsx';
import { Grid, Playhead } from '../../timeline/rows/ruler.tsx';
import { plannedSegments } from '../../timeline/rows/segments.ts';
import { framed, type TimeScale, timeScale } from '../../timeline/rows/zoom.ts';
import { counted, IconButton, useSize } from '../../ui/index.ts';
import { SideBadge } from './side-badge.tsx';
import type { ShownSide } from './use-sides.ts';

const LABEL_PIXELS = 200;

function figures(schedule: PersonDay, first: PersonDay | undefined): string {
  if (schedule.effort === null) return 'No schedule';
  const undone = undoneTasks(schedule).length;
  if (undone > 0) return `${counted(undone, 'task')} undone · ${durationInWords(secondsOut(schedule))}`;
  if (!first || first.effort === null || undoneTasks(first).length > 0)
    return `${formatFigure(schedule.effort)} effort · ${durationInWords(secondsOut(schedule))}`;
  return `${formatChange(schedule.effort - first.effort)} effort · ${formatTimeChange(secondsOut(schedule) - secondsOut(first))}`;
}

interface DayProps {
  shown: ShownSide;
  row?: TimelineRow;
  /** What the figures are changes from. */
  first?: PersonDay;
  scale: TimeScale;
}

function Day({ shown, row, first, scale }: DayProps): ReactElement {
  const places = useVariantScenario(shown.side.variant)?.places ?? [];
  const stops =
    row && [row.schedule.from, ...row.schedule.visits.map(({ place }) => place)].map((id) => nameIn(places, id));
  const words = row?.schedule.effort === null ? row.schedule.reason : (stops?.join(' → ') ?? 'Not in this variant');
  return (
    <li className="compare-day">
      <div>
        <div className="inline">
          <SideBadge shown={shown} />
          <span className="truncate">{shown.name}</span>
        </div>
        <div className="muted truncate">{row && figures(row.schedule, first)}</div>
      </div>
      <div>
        <svg className="timeline-bars" width={scale.width} height={20} aria-hidden>
          {row && <Bars scale={scale} y={10} height={16} schedule={row.schedule} segments={plannedSegments(row)} />}
        </svg>
        <div className="muted truncate" title={words}>
          {words}
        </div>
      </div>
    </li>
  );
}

export function PersonTimelines({
  id,
  rows,
  sides,
}: {
  id: string;
  rows: (TimelineRow | undefined)[];
  sides: ShownSide[];
}): ReactElement {
  const [measured, { width }] = useSize();
  const name = personName(useCommittedScenario(), id);
  const times = rows.flatMap((row) => (row ? [row.schedule.leave, row.schedule.leave + secondsOut(row.schedule)] : []));
  const span = framed(times.length > 0 ? [Math.min(...times), Math.max(...times)] : [0, 0]);
  const scale = timeScale(span, Math.max(1, width - LABEL_PIXELS));
  return (
    <section ref={measured} className="compare-person" aria-label={`The day of ${name}`}>
      <Grid scale={scale} />
      <header className="inline">
        <h3 className="truncate grow">{name}</h3>
        <IconButton icon={X} size="small" label="Close the timelines" keys="Escape" onClick={() => select([])} />
      </header>
      <ul>
        {sides.map((shown, index) => (
          <Day
            key={shown.letter}
            shown={shown}
            row={rows[index]}
            first={index > 0 ? rows[0]?.schedule : undefined}
            scale={scale}
          />
        ))}
      </ul>
      <svg className="timeline-sheet" width={scale.width} aria-hidden>
        <Playhead scale={scale} />
      </svg>
    </section>
  );
}
