import { ChartGantt } from 'lucide-react';
import type { ReactElement } from 'react';
import { durationInWords } from '../../core/common/clock.ts';
import { nameIn } from '../../core/scenario/names.ts';
import type { Doing } from '../../core/service/timeline/doing.ts';
import type { ScheduleGroup } from '../../core/service/timeline/groups.ts';
import { setClock, useClock, useScenario } from '../document/index.ts';
import { openDialog } from '../shell/window-state.ts';
import { StackedAreas } from '../ui/charts/index.ts';
import {
  Button,
  classes,
  counted,
  formatMetres,
  formatNumber,
  Hint,
  Notice,
  PanelHeader,
  Section,
  Stat,
} from '../ui/index.ts';
import { NoSchedules } from './no-schedules.tsx';
import { WhyNot } from './person/why-not.tsx';
import { Pinned } from './pinned.tsx';
import { clearFilters, isFiltered, useEverybody, useListing, useListingInput, useRunOfRegulars } from './state.ts';
import { useTaskColour, WAITING_COLOUR, WALKING_COLOUR } from './task-colour.ts';
import { effortText } from './words.ts';

const CURSOR_STEP_SECONDS = 10;

function DoingChart({ doing }: { doing: Doing }): ReactElement {
  const tasks = useScenario((scenario) => scenario.tasks);
  const colourOf = useTaskColour();
  const cursor = useClock(({ seconds }) => Math.round(seconds / CURSOR_STEP_SECONDS) * CURSOR_STEP_SECONDS);
  const layers = [
    ...doing.tasks.map(({ task, people }) => ({ label: nameIn(tasks, task), colour: colourOf(task), people })),
    { label: 'Waiting', colour: WAITING_COLOUR, people: doing.waiting },
    { label: 'Walking', colour: WALKING_COLOUR, people: doing.walking },
  ];
  const series = layers
    .filter(({ people }) => people.some(Boolean))
    .map(({ people, ...layer }) => ({
      ...layer,
      points: people.map((count, at) => [doing.seconds[at], count] as const),
    }));
  return (
    <StackedAreas
      label="What people are doing over time"
      x={{ label: 'Time of day', kind: 'clock' }}
      y={{ label: 'People', kind: 'count' }}
      series={series}
      cursor={cursor}
      onPick={setClock}
    />
  );
}

function Unplanned({ groups }: { groups: ScheduleGroup[] }): ReactElement {
  const populations = useScenario((scenario) => scenario.populations);
  return (
    <>
      {groups.map(({ key, count, example }, index) => (
        <Section
          key={key}
          title={`No schedule: ${formatNumber(count)} of ${nameIn(populations, example.population)}`}
          fold={index === 0 ? 'open' : 'closed'}
        >
          <WhyNot schedule={example} asExample={count > 1} />
        </Section>
      ))}
    </>
  );
}

/** Everybody who is listed, in figures. */
export function Summary(): ReactElement {
  const query = useEverybody('timelineSummary', useListingInput({ sort: undefined }));
  const filtered = useListing(isFiltered);
  const regulars = useRunOfRegulars();
  const { data } = query;
  if (!data?.people) return <NoSchedules query={query} brief />;
  const without = data.people - data.planned;
  return (
    <>
      <PanelHeader
        icon={ChartGantt}
        title={counted(data.people, 'person', 'people')}
        subtitle={without ? `${formatNumber(without)} without a schedule` : 'All have a schedule'}
        actions={
          filtered && (
            <Button size="small" onClick={clearFilters}>
              Show everybody
            </Button>
          )
        }
      />
      {regulars && (
        <Section>
          <Hint>
            These are the schedules of day {regulars.summary?.days?.length} of run {regulars.number}, with the queues
            and jams that people had learnt to expect.
          </Hint>
        </Section>
      )}
      <Pinned />
      <div className={classes(query.stale && 'stale')} aria-busy={query.stale}>
        {data.doing && (
          <Section title="What they are doing">
            <DoingChart doing={data.doing} />
          </Section>
        )}
        {data.planned > 0 && (
          <Section title="On average">
            <div className="schedule-figures">
              <Stat label="Time out" value={durationInWords(Math.round(data.meanSeconds / 10) * 10)} />
              <Stat label="Walk" value={formatMetres(data.meanMetres)} />
              <Stat label="Waiting" value={durationInWords(data.meanWaitingSeconds)} />
              <Stat label="Effort" value={effortText(data.meanEffort)} />
            </div>
          </Section>
        )}
        {data.limited > 0 && (
          <Section>
            <Notice
              tone="warning"
              action={
                <Button size="small" onClick={() => openDialog('settings')}>
                  Raise the budget…
                </Button>
              }
            >
              The search budget ran out for {counted(data.limited, 'person', 'people')}, who may have a better schedule.
            </Notice>
          </Section>
        )}
        <Unplanned groups={data.unplanned} />
      </div>
    </>
  );
}
