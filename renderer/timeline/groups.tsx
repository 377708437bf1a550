import type { ReactElement, ReactNode } from 'react';
import type { Schedule } from '../../core/planning/schedule.ts';
import { nameIn } from '../../core/scenario/names.ts';
import type { Grouping, ScheduleGroup } from '../../core/service/timeline/groups.ts';
import { select, useCommittedScenario } from '../document/index.ts';
import {
  classes,
  counted,
  formatNumber,
  formatPercent,
  Hint,
  type Option,
  Select,
  Swatch,
  ToneIcon,
} from '../ui/index.ts';
import { NoSchedules } from './no-schedules.tsx';
import { useEverybody, useListing, useListingInput } from './state.ts';
import { useTaskColour } from './task-colour.ts';
import { effortText } from './words.ts';

const GROUPING_OPTIONS: Option<Grouping>[] = [
  { value: 'tasks', label: 'Same tasks' },
  { value: 'places', label: 'Same tasks and places' },
  { value: 'population', label: 'Population' },
  { value: 'activity', label: 'Activity' },
];

const MOST_STEPS = 10;

function Steps({ example, by, ownTasks }: { example: Schedule; by: Grouping; ownTasks: string[] }): ReactElement {
  const scenario = useCommittedScenario();
  const colourOf = useTaskColour();
  if (by === 'population') return <span>{nameIn(scenario.populations, example.population)}</span>;
  if (by === 'activity') return <span>{nameIn(scenario.activities, example.activity)}</span>;
  return (
    <span className="group-steps">
      {[...example.visits.slice(0, MOST_STEPS).entries()].map(([order, { task, place }]) => (
        <span key={order} className="inline">
          <Swatch colour={colourOf(task)} />
          <span className="truncate">
            {nameIn(scenario.tasks, task)}
            {by === 'places' && !ownTasks.includes(task) && (
              <span className="muted"> · {nameIn(scenario.places, place)}</span>
            )}
          </span>
        </span>
      ))}
      {example.visits.length > MOST_STEPS && (
        <span className="muted">and {example.visits.length - MOST_STEPS} more</span>
      )}
      {example.visits.length === 0 && <span className="muted">Nothing to do</span>}
    </span>
  );
}

function GroupButton({
  group,
  people,
  children,
}: {
  group: ScheduleGroup;
  people: number;
  children: ReactNode;
}): ReactElement {
  const chosen = useListing((listing) => listing.group === group.key);
  function toggle(): void {
    useListing.setState({ group: chosen ? undefined : group.key });
    select([]);
  }
  return (
    <button type="button" className="group" aria-pressed={chosen} onClick={toggle}>
      <span className="inline">
        <strong className="group-share">{formatPercent(group.count / people)}</strong>
        <span className="muted grow">{counted(group.count, 'person', 'people')}</span>
        {group.meanEffort === null ? (
          <ToneIcon tone="warning" />
        ) : (
          <span className="muted">effort {effortText(group.meanEffort)}</span>
        )}
      </span>
      <span className="group-bar">
        <span style={{ width: `${(100 * group.count) / people}%` }} />
      </span>
      {children}
    </button>
  );
}

/** Who does the same, the largest group first. Choosing one narrows the map, the summary and the timeline to it. */
export function Groups(): ReactElement {
  const input = useListingInput({ group: undefined, sort: undefined });
  const query = useEverybody('timelineGroups', input);
  const { populations } = useCommittedScenario();
  const { data } = query;
  const by = input.listing.groupBy;
  return (
    <>
      <div className="groups-head">
        <h2>Groups</h2>
        <Select
          label="Group by"
          className="grow"
          value={by}
          options={GROUPING_OPTIONS}
          onChange={(groupBy) => useListing.setState({ groupBy, group: undefined })}
        />
      </div>
      {!data?.people && <NoSchedules query={query} brief />}
      {data && data.people > 0 && (
        <div className={classes('groups', query.stale && 'stale')} aria-busy={query.stale}>
          <ul aria-label="Groups of schedules">
            {data.groups.map((group) => (
              <li key={group.key}>
                <GroupButton group={group} people={data.people}>
                  {group.meanEffort === null ? (
                    <span>
                      <strong>No schedule</strong> · {nameIn(populations, group.example.population)}
                      <br />
                      {group.example.reason}
                    </span>
                  ) : (
                    <Steps example={group.example} by={by} ownTasks={data.ownTasks} />
                  )}
                </GroupButton>
              </li>
            ))}
          </ul>
          {data.smallerGroups > 0 && <Hint>And {formatNumber(data.smallerGroups)} smaller groups.</Hint>}
        </div>
      )}
    </>
  );
}
