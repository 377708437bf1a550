import { Footprints, Map as MapIcon, MousePointerClick, ShoppingBag, Signpost } from 'lucide-react';
import { type ReactElement, useCallback, useState } from 'react';
import { canAddAfterWorkPeople, withAfterWorkPeople } from '../../core/agents/after-work.ts';
import { canAddDay } from '../../core/agents/days/ready-day.ts';
import { distanceBetween } from '../../core/common/geometry.ts';
import { type WalkEnd, withPassersBy, withWalk } from '../../core/scenario/edits/entrances.ts';
import { LIMITS } from '../../core/scenario/limits.ts';
import { floorIdOf, type Point, type Stop } from '../../core/scenario/map.ts';
import type { Scenario } from '../../core/scenario/scenario.ts';
import { findThing } from '../../core/scenario/things.ts';
import { PLAIN_WALKER } from '../../resources/presets/archetypes.ts';
import { placeOptions } from '../authoring/options.ts';
import { applyScenario } from '../authoring/thing-edits.ts';
import { getScenario, select, showView, useScenario } from '../document/index.ts';
import { MapOverlay, type MapPointer, type Paint, StudioMap } from '../map/index.ts';
import {
  attempt,
  Button,
  EmptyState,
  Hint,
  NumberField,
  Row,
  runCommand,
  Section,
  Select,
  toast,
  useTokens,
} from '../ui/index.ts';
import { archetypeFrom, USUAL_COUNT } from './additions.ts';
import { withEdges } from './edges.tsx';
import { showPeopleTab } from './people-state.ts';
import { ReadyDay } from './ready-day.tsx';

interface Ends {
  from?: WalkEnd;
  to?: WalkEnd;
}

const SNAP_PIXELS = 14;
const SPOT = '';

function addPeople(next: Scenario): void {
  applyScenario('Add people', next);
  select([{ kind: 'population', id: next.populations[next.populations.length - 1].id }]);
  showPeopleTab(undefined);
  toast('The people are in place.', {
    tone: 'success',
    action: { label: 'Walk them', run: () => runCommand('crowd.run') },
  });
}

/** The place under the pointer, or else the spot. */
function endUnder({ at, floorId, pixel }: MapPointer, { places, map }: Scenario): WalkEnd {
  const near = places
    .filter((place) => floorIdOf(map, place) === floorId && distanceBetween(place.at, at) < SNAP_PIXELS * pixel)
    .sort((a, b) => distanceBetween(a.at, at) - distanceBetween(b.at, at));
  return (
    near[0]?.id ?? {
      at: at.map((metres) => Number(metres.toFixed(2))) as Point,
      ...(map.floors.length > 0 && { floor: floorId }),
    }
  );
}

function EndMarks({ ends: { from, to } }: { ends: Ends }): ReactElement {
  const { font } = useTokens();
  const draw = useCallback<Paint>(
    (context, frame) => {
      for (const [letter, end] of [
        ['A', from],
        ['B', to],
      ] as const) {
        const stop: Stop | undefined = typeof end === 'string' ? findThing(frame.scenario, 'place', end) : end;
        if (!stop) continue;
        const [x, y] = frame.toScreen(stop.at);
        Object.assign(context, {
          fillStyle: frame.palette.accent,
          font: `600 12px ${font}`,
          textAlign: 'center',
          textBaseline: 'middle',
        });
        context.beginPath();
        context.arc(x, y, 11, 0, 2 * Math.PI);
        context.fill();
        context.fillStyle = frame.palette.onAccent;
        context.fillText(letter, x, y + 0.5);
      }
    },
    [from, to, font],
  );
  return <MapOverlay draw={draw} space="screen" />;
}

function WalkForm({ ends, onChange, count }: { ends: Ends; onChange(ends: Ends): void; count: number }): ReactElement {
  const scenario = useScenario();
  const { from, to } = ends;
  function endSelect(which: keyof Ends, label: string): ReactElement {
    const end = ends[which];
    const spot = typeof end === 'object' ? [{ value: SPOT, label: 'The spot clicked', icon: MousePointerClick }] : [];
    const options = [...spot, ...placeOptions(scenario)];
    return (
      <Row label={label}>
        <Select
          label={label}
          placeholder="Click the map…"
          disabled={options.length === 0}
          value={typeof end === 'object' ? SPOT : end}
          options={options}
          onChange={(id) => id && onChange({ ...ends, [which]: id })}
        />
      </Row>
    );
  }
  const add = (): unknown =>
    from && to && addPeople(withWalk(scenario, { from, to }, count, archetypeFrom(PLAIN_WALKER)));
  return (
    <Section title="From A to B: click two spots on the map">
      {endSelect('from', 'From A')}
      {endSelect('to', 'To B')}
      <Button
        variant={from && to ? 'primary' : 'secondary'}
        icon={Footprints}
        disabled={!from || !to || from === to}
        onClick={() => attempt(add)}
      >
        Add people who walk there
      </Button>
    </Section>
  );
}

function Offers({ ends, onChange }: { ends: Ends; onChange(ends: Ends): void }): ReactElement {
  const scenario = useScenario();
  const [count, setCount] = useState(USUAL_COUNT);
  const addPassersBy = async (): Promise<void> =>
    addPeople(withPassersBy(await withEdges(), count, archetypeFrom(PLAIN_WALKER)));
  return (
    <div className="quick-start">
      <Section>
        <div className="inline">
          <strong>Add</strong>
          <NumberField
            label="Number of people"
            unit="people"
            integer
            min={1}
            max={LIMITS.agents}
            step={10}
            value={count}
            onCommit={setCount}
          />
          <span className="muted">in one step. You can change everything about them afterwards.</span>
        </div>
      </Section>
      <Section title="With one outing">
        {canAddAfterWorkPeople(scenario) && (
          <>
            <Button
              icon={ShoppingBag}
              onClick={() => attempt(() => addPeople(withAfterWorkPeople(getScenario(), count)))}
            >
              Add people with after-work errands
            </Button>
            <Hint>They leave work, buy food, collect a child and go home, as far as this map has the places.</Hint>
          </>
        )}
        <Button icon={Signpost} onClick={() => attempt(addPassersBy)}>
          Add passers-by, from edge to edge
        </Button>
      </Section>
      <WalkForm ends={ends} onChange={onChange} count={count} />
    </div>
  );
}

export function QuickStart(): ReactElement {
  const scenario = useScenario();
  const [ends, setEnds] = useState<Ends>({});
  if (scenario.map.areas.length === 0 && !scenario.map.roadmap?.edges.length) {
    return (
      <EmptyState
        icon={MapIcon}
        title="People need somewhere to walk"
        actions={
          <Button variant="primary" onClick={() => showView('map')}>
            Draw or import a plan
          </Button>
        }
      >
        Once there is a plan, two clicks here send people across it.
      </EmptyState>
    );
  }
  function pick(pointer: MapPointer): void {
    const end = endUnder(pointer, scenario);
    setEnds(ends.from && !ends.to ? { ...ends, to: end } : { from: end, to: ends.from ? undefined : ends.to });
  }
  return (
    <>
      <div className="people-map">
        <StudioMap
          label="Map: click where people start, then where they go"
          onClick={pick}
          above={<EndMarks ends={ends} />}
        />
      </div>
      {canAddDay(scenario) && <ReadyDay onAdd={addPeople} />}
      <Offers ends={ends} onChange={setEnds} />
    </>
  );
}
