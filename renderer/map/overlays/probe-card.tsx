import { Pin, PinOff } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { useState } from 'react';
import { durationInWords, minuteOf } from '../../../core/common/clock.ts';
import { sumOf } from '../../../core/common/numbers.ts';
import type { Schedule } from '../../../core/planning/schedule.ts';
import { finishOf, hasSchedule } from '../../../core/planning/schedule-figures.ts';
import { taskColours } from '../../../core/scenario/colours.ts';
import { nameIn, personName } from '../../../core/scenario/names.ts';
import { togglePinned, useCommittedScenario, useScenario, useWorkspace } from '../../document/index.ts';
import { Badge, Button, formatMetres, formatNumber, Hint, IconButton } from '../../ui/index.ts';
import type { Probes } from './probes.ts';

function DayStrip({ schedule }: { schedule: Schedule }): ReactElement {
  const scenario = useCommittedScenario();
  const colours = taskColours(scenario);
  const [start, end] = [schedule.leave, finishOf(schedule)];
  const percent = (seconds: number): string => `${(100 * seconds) / (end - start || 1)}%`;
  const stops = schedule.visits.map((visit) => nameIn(scenario.places, visit.place));
  return (
    <>
      <div className="map-probe-day" aria-hidden>
        {schedule.visits.map((visit, index) => (
          <span
            key={`${visit.task} ${visit.start}`}
            title={`${minuteOf(visit.start)} ${nameIn(scenario.tasks, visit.task)}, ${stops[index]}`}
            style={{
              left: percent(visit.start - start),
              width: percent(visit.finish - visit.start),
              background: colours.get(visit.task),
            }}
          />
        ))}
      </div>
      <div className="map-probe-ends">
        <span>{minuteOf(start)}</span>
        <span>{minuteOf(end)}</span>
      </div>
      <p className="muted">{[nameIn(scenario.places, schedule.from), ...stops].join(' → ')}</p>
    </>
  );
}

function ProbeRow({ schedule, metres }: { schedule: Schedule; metres: number }): ReactElement {
  const { id } = schedule;
  const isPinned = useWorkspace(({ pinnedAgents }) => pinnedAgents.includes(id));
  const name = useScenario((scenario) => personName(scenario, id));
  const [first] = useState({ schedule, metres });
  const isPlanned = hasSchedule(schedule);
  const moreMetres = isPlanned && hasSchedule(first.schedule) ? Math.round(metres - first.metres) : 0;
  return (
    <section className="map-probe floating" aria-label={`Probe: ${name}`}>
      <div className="inline">
        <h3 className="grow truncate">{name}</h3>
        {isPinned ? (
          <IconButton icon={PinOff} size="small" label="Unpin" onClick={() => togglePinned(id)} />
        ) : (
          <Button icon={Pin} size="small" onClick={() => togglePinned(id)}>
            Pin
          </Button>
        )}
      </div>
      {isPlanned ? (
        <>
          <p className="inline">
            {formatMetres(metres)} · {durationInWords(finishOf(schedule) - schedule.leave)} · effort{' '}
            {formatNumber(schedule.effort ?? 0)}
            {moreMetres !== 0 && (
              <Badge tone={moreMetres > 0 ? 'warning' : 'success'}>
                {moreMetres > 0 && '+'}
                {formatMetres(moreMetres)}
              </Badge>
            )}
          </p>
          <DayStrip schedule={schedule} />
        </>
      ) : (
        <p>No schedule. {schedule.reason}</p>
      )}
      {!isPinned && <Hint>Pin them, then drag a shop or a wall: their day follows.</Hint>}
    </section>
  );
}

/** The badge compares the walk with what it was when the card appeared. */
export function ProbeCard({ probes }: { probes: Probes }): ReactNode {
  return probes.data?.map(({ schedule, onFootMetres }) => (
    <ProbeRow key={schedule.id} schedule={schedule} metres={sumOf(onFootMetres)} />
  ));
}
