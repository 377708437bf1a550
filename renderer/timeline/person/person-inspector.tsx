import { Pin, User, UserX, X } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Schedule } from '../../../core/planning/schedule.ts';
import { hasSchedule } from '../../../core/planning/schedule-figures.ts';
import { nameIn, personName } from '../../../core/scenario/names.ts';
import { select, togglePinned, useCommittedScenario, useWorkspace } from '../../document/index.ts';
import { openDialog } from '../../shell/window-state.ts';
import { Button, EmptyState, IconButton, Notice, PanelHeader, ProgressBar, Section } from '../../ui/index.ts';
import { Pinned } from '../pinned.tsx';
import { usePeople, useSelectedPerson } from '../state.ts';
import { effortText } from '../words.ts';
import { Companions } from './companions.tsx';
import { InTheRun } from './in-the-run.tsx';
import { Itinerary } from './itinerary.tsx';
import { LeaveLater, TrialNotice } from './leave-later.tsx';
import { Planners } from './planners.tsx';
import { WhyNot } from './why-not.tsx';
import { WhyThis } from './why-this.tsx';
import './person.css';

const MOST_VISITS_UNASKED = 10;

function LimitNotice({ schedule: { lowerBound } }: { schedule: Schedule }): ReactElement {
  return (
    <Notice
      tone="warning"
      action={
        <Button size="small" onClick={() => openDialog('settings')}>
          Raise the budget…
        </Button>
      }
    >
      The search budget ran out, so there may be a better schedule.
      {lowerBound !== undefined && ` None takes less effort than ${effortText(lowerBound)}.`}
    </Notice>
  );
}

function Explanations({ schedule, onFootMetres }: { schedule: Schedule; onFootMetres: number[] }): ReactElement {
  const planned = hasSchedule(schedule);
  // These take many searches, which would hold up a drag on the map, or take long for a day of many errands.
  const inSchedules = useWorkspace((state) => state.view === 'schedules');
  const quick = schedule.status !== 'limit' && schedule.visits.length <= MOST_VISITS_UNASKED;
  const { populations } = useCommittedScenario();
  // Somebody who is collected decides nothing.
  const decides = !populations.find(({ id }) => id === schedule.population)?.joins;
  const fold = inSchedules && quick ? 'open' : 'closed';
  return (
    <>
      <Section title={planned || schedule.status === 'limit' ? undefined : 'Why not?'}>
        {schedule.status === 'limit' && <LimitNotice schedule={schedule} />}
        {planned && <Itinerary schedule={schedule} onFootMetres={onFootMetres} />}
        {schedule.status === 'infeasible' &&
          (decides ? <WhyNot schedule={schedule} /> : <Notice tone="warning">{schedule.reason}</Notice>)}
        <TrialNotice />
      </Section>
      <InTheRun id={schedule.id} />
      <Pinned />
      {planned && decides && (
        <Section title="Why this?" fold={fold}>
          <WhyThis id={schedule.id} />
        </Section>
      )}
      {decides && (
        <>
          <Section title="What if I leave later?" fold={fold}>
            <LeaveLater schedule={schedule} />
          </Section>
          <Section title="The three planners" fold="closed">
            <Planners id={schedule.id} />
          </Section>
        </>
      )}
    </>
  );
}

/** The selected person, in whichever view. */
export function PersonInspector(): ReactElement {
  const id = useSelectedPerson() ?? '';
  const { data, error } = usePeople([id]);
  const scenario = useCommittedScenario();
  const pinned = useWorkspace((state) => state.pinnedAgents.includes(id));
  const { schedule, onFootMetres = [] } = data?.[0] ?? {};
  const actions = (
    <>
      <IconButton icon={Pin} label="Pin beside others" keys="P" pressed={pinned} onClick={() => togglePinned(id)} />
      <IconButton icon={X} label="Clear the selection" keys="Escape" onClick={() => select([])} />
    </>
  );
  return (
    <>
      <PanelHeader
        icon={User}
        title={personName(scenario, id)}
        subtitle={schedule && nameIn(scenario.activities, schedule.activity)}
        actions={actions}
      />
      <Companions id={id} />
      {schedule && <Explanations key={schedule.id} schedule={schedule} onFootMetres={onFootMetres} />}
      {!data && !error && (
        <Section>
          <ProgressBar label="Planning their day" />
        </Section>
      )}
      {(error || data?.length === 0) && (
        <EmptyState icon={UserX} title="No schedule">
          {error ?? 'This person is not in this variant.'}
        </EmptyState>
      )}
    </>
  );
}
