import { Footprints, Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { durationInWords, minuteOf } from '../../core/common/clock.ts';
import { pointBetween } from '../../core/common/geometry.ts';
import type { MomentKind } from '../../core/crowd/stored-run.ts';
import { floorIdOf, floorsOf, type Stop } from '../../core/scenario/map.ts';
import { personName } from '../../core/scenario/names.ts';
import type { Scenario } from '../../core/scenario/scenario.ts';
import { findThing } from '../../core/scenario/things.ts';
import type { RunInfo } from '../../core/service/protocol.ts';
import {
  pause,
  select,
  setClock,
  showFloor,
  showRun,
  useActiveRun,
  useProject,
  useSelection,
  useVariantId,
} from '../document/index.ts';
import { centreCamera, studioCamera } from '../map/index.ts';
import { type OutputOf, useQuery } from '../service/index.ts';
import { attempt, formatNumber, Hint, IconButton, type OutlineItem, OutlineList } from '../ui/index.ts';
import { askToDeleteRun } from './run-crowd.ts';
import { type Measures, useMeasures } from './use-measures.ts';
import { useRunScenario } from './use-run.ts';

const CLOSE_UP_PIXELS_PER_METRE = 8;

const MOMENT_HEADINGS: Record<MomentKind, string> = {
  hurried: 'Hurried',
  rescheduled: 'Changed plans',
  dropped: 'Dropped a task',
  rerouted: 'Took another way',
  stuck: 'Stuck',
};

interface Entry extends OutlineItem {
  choose(): void;
}

interface Group extends OutlineItem {
  children: Entry[];
}

function lookAt(scenario: Scenario, stop: Stop): void {
  showFloor(floorIdOf(scenario.map, stop));
  centreCamera(studioCamera, stop.at, CLOSE_UP_PIXELS_PER_METRE);
}

function runEntry(run: RunInfo): Entry {
  const remove = (
    <IconButton
      icon={Trash2}
      size="small"
      label={`Delete run ${run.number}`}
      onClick={() => attempt(() => askToDeleteRun(run))}
    />
  );
  return {
    id: `run:${run.id}`,
    label: `Run ${run.number}`,
    icon: Footprints,
    detail: run.summary ? (run.outOfDate ? 'out of date' : `seed ${run.seed}`) : 'running',
    actions: run.summary && remove,
    choose() {
      showRun(run.id);
      select([]);
    },
  };
}

function measureGroups(scenario: Scenario, { counters, gates, queues, occupancy }: Measures): Group[] {
  function entry(
    group: string,
    kind: 'counter' | 'door' | 'place' | 'area',
    { id, name }: { id: string; name: string },
    detail: string,
  ): Entry {
    const choose = (): void => {
      select([{ kind, id }]);
      const thing = findThing(scenario, kind, id);
      if (!thing) return;
      const at = 'at' in thing ? thing.at : 'from' in thing ? pointBetween(thing.from, thing.to) : thing.outline[0];
      lookAt(scenario, { at, floor: thing.floor });
    };
    return { id: `${group}:${kind}:${id}`, label: name, detail, choose };
  }
  return [
    {
      id: 'counters',
      label: 'Counters',
      children: counters.map((one) =>
        entry('counters', 'counter', one, `${formatNumber(one.forward + one.backward)} passed`),
      ),
    },
    {
      id: 'queues',
      label: 'Queues',
      children: queues.map((one) => entry('queues', 'place', one, `up to ${formatNumber(one.longest)}`)),
    },
    {
      id: 'gates',
      label: 'Ticket gates',
      children: gates.map((one) => entry('gates', 'door', one, `waits ${durationInWords(one.waits.mean)}`)),
    },
    {
      id: 'occupancy',
      label: 'Fullest areas and places',
      children: occupancy.map((one) => entry('occupancy', one.kind, one, `up to ${formatNumber(one.peak)}`)),
    },
  ];
}

function momentGroup(scenario: Scenario, { kind, count, first }: OutputOf<'runMoments'>[number]): Group {
  const children = first.map((moment, index) => ({
    id: `${kind}:${index}`,
    label: personName(scenario, moment.agent),
    detail: minuteOf(moment.seconds),
    choose() {
      pause();
      setClock(moment.seconds);
      select([{ kind: 'agent', id: moment.agent }]);
      lookAt(scenario, { at: [moment.x, moment.y], floor: floorsOf(scenario.map)[moment.floor].id });
    },
  }));
  const detail = count > first.length ? `first ${first.length} of ${formatNumber(count)}` : formatNumber(count);
  return { id: kind, label: MOMENT_HEADINGS[kind], detail, startsFolded: true, children };
}

export function CrowdOutline(): ReactElement {
  const [variant, run, [selected]] = [useVariantId(), useActiveRun(), useSelection()];
  const runs = useProject()?.runs.filter((one) => one.variant === variant) ?? [];
  const scenario = useRunScenario(run);
  const measures = useMeasures(run).data;
  const moments = useQuery('runMoments', run?.summary && { run: run.id }, { ignoreEdits: true });
  const groups: Group[] = [
    { id: 'runs', label: 'Runs', children: runs.map(runEntry).reverse() },
    ...(scenario && !moments.stale ? (moments.data ?? []).map((ofKind) => momentGroup(scenario, ofKind)) : []),
    ...(scenario && measures ? measureGroups(scenario, measures) : []),
  ].filter(({ children }) => children.length > 0);
  const entries = groups.flatMap(({ children }) => children);
  const lit = selected
    ? entries.filter(({ id }) => id.endsWith(`:${selected.kind}:${selected.id}`))
    : entries.filter(({ id }) => id === `run:${run?.id}`);
  return (
    <OutlineList
      label="Runs and measures"
      items={groups.map((group) => ({ ...group, heading: true }))}
      selected={lit.map(({ id }) => id)}
      onSelect={(ids) => entries.find(({ id }) => id === ids.at(-1))?.choose()}
      empty={<Hint>Runs are listed here, with their queues, counters and fullest places.</Hint>}
    />
  );
}
