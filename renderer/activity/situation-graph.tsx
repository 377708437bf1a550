import { type ReactElement, useMemo, useState } from 'react';
import { minuteOf } from '../../core/common/clock.ts';
import type { Situation } from '../../core/planning/situations.ts';
import { Scroller } from '../authoring/scroller.tsx';
import { useSize } from '../ui/index.ts';
import { LETTERS_SIZE, layOutSituations, SITUATION_SIZE } from './situation-layout.ts';
import type { TaskMarks } from './task-marks.tsx';

const SMALLEST_SCALE = 0.66;

function intervalOf({ feasible }: Situation): string {
  if (!feasible) return 'impossible';
  return Number.isFinite(feasible[1]) ? feasible.map(minuteOf).join('–') : `from ${minuteOf(feasible[0])}`;
}

function meaningOf(situation: Situation): string {
  if (!situation.feasible) return 'Nobody can get here in time to finish, even with no walking.';
  const [from, until] = situation.feasible;
  const rest = situation.isEnd ? 'People may stop here.' : `After ${minuteOf(until)}, the rest can no longer be done.`;
  return `Reached at ${minuteOf(from)} at the earliest. ${rest}`;
}

interface SituationGraphProps {
  situations: Situation[];
  marks: TaskMarks;
}

export function SituationGraph({ situations, marks }: SituationGraphProps): ReactElement {
  const [measured, room] = useSize();
  const [pointed, setPointed] = useState<number>();
  const lettered = useMemo(() => layOutSituations(situations, true), [situations]);
  const isLettered = lettered.height * SMALLEST_SCALE <= room.height;
  const { width, height, centres, arrows } = useMemo(
    () => (isLettered ? lettered : layOutSituations(situations, false)),
    [situations, lettered, isLettered],
  );
  const scrollsAnyway = width * SMALLEST_SCALE > room.width;
  const scale = Math.max(SMALLEST_SCALE, Math.min(1, scrollsAnyway ? 1 : room.width / width, room.height / height));
  const lit = new Set(arrows.filter(({ from, to }) => from === pointed || to === pointed));
  const label = `${situations.length} situations, each with the times between which people can be in it`;
  return (
    <Scroller label="Graph of situations" className="situation-graph" ref={measured}>
      <svg
        role="img"
        aria-label={label}
        preserveAspectRatio="none"
        viewBox={`0 0 ${width} ${height}`}
        width={Math.floor(width * scale)}
        height={Math.floor(height * scale)}
      >
        {arrows.map((arrow) => {
          const { colour, ink, letter, name } = marks(arrow.task);
          return (
            <g key={arrow.key} className="situation-arrow" opacity={lit.size > 0 && !lit.has(arrow) ? 0.15 : 1}>
              <title>{name}</title>
              <path d={arrow.line} stroke={colour} />
              {(isLettered || lit.has(arrow)) && (
                <g transform={`translate(${arrow.x} ${arrow.y})`}>
                  <rect
                    x={-LETTERS_SIZE.width / 2}
                    y={-LETTERS_SIZE.height / 2}
                    {...LETTERS_SIZE}
                    rx={7}
                    fill={colour}
                  />
                  <text fill={ink}>{letter}</text>
                </g>
              )}
            </g>
          );
        })}
        {situations.map((situation, at) => (
          <g
            key={`${centres[at].x} ${centres[at].y}`}
            className="situation"
            transform={`translate(${centres[at].x} ${centres[at].y})`}
            data-end={situation.isEnd || undefined}
            data-impossible={!situation.feasible || undefined}
            onPointerEnter={() => setPointed(at)}
            onPointerLeave={() => setPointed(undefined)}
          >
            <title>{meaningOf(situation)}</title>
            <rect
              x={-SITUATION_SIZE.width / 2}
              y={-SITUATION_SIZE.height / 2}
              {...SITUATION_SIZE}
              rx={situation.isEnd ? 10 : 4}
            />
            <text>{intervalOf(situation)}</text>
          </g>
        ))}
      </svg>
    </Scroller>
  );
}
