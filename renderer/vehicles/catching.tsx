/** "Catch the 17:12" and "catch the next" in the activity editor. */
import { Bus, type LucideIcon, Ship, TrainFront } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Scenario, TaskNode } from '../../core/scenario/scenario.ts';
import { findThing, nameOf } from '../../core/scenario/things.ts';
import { callInWords, callsOnDay, isPlatform } from '../../core/scenario/vehicles/calls.ts';
import { callCaughtBy, catchingInWords, catchingStep, windowOfCall } from '../../core/scenario/vehicles/steps.ts';
import { kindOfVehicle, type VehicleKind } from '../../core/scenario/vehicles/vehicle.ts';
import { Row, Select } from '../ui/index.ts';

const ICONS: Record<VehicleKind, LucideIcon> = { train: TrainFront, bus: Bus, ferry: Ship };
const MOST_CALLS_OFFERED = 60;
const [NEXT, OTHER] = ['next', 'other'];

interface Catching {
  key: string;
  heading: string;
  label: string;
  detail: string;
  icon: LucideIcon;
  node: TaskNode;
}

/** The next at each platform. Single departures are many, so they are offered only to somebody who types. */
export function catchingSteps(scenario: Scenario, withCalls: boolean): Catching[] {
  return scenario.places.filter(isPlatform).flatMap((place) => {
    const task = findThing(scenario, 'placeType', place.type)?.tasks?.[0];
    if (task === undefined) return [];
    const calls = withCalls ? callsOnDay(place.vehicle, scenario.day).filter(({ room }) => room > 0) : [];
    return [undefined, ...calls.slice(0, MOST_CALLS_OFFERED)].map((call) => ({
      key: `catch:${place.id}:${call?.index}`,
      heading: 'Trains, buses and ferries',
      label: catchingInWords(place.vehicle, call),
      detail: nameOf(place),
      icon: ICONS[kindOfVehicle(place.vehicle)],
      node: catchingStep(task, place, call),
    }));
  });
}

/** Nothing unless the step is tied to a platform. */
export function CatchesRow({
  node,
  scenario,
  onChange,
}: {
  node: TaskNode;
  scenario: Scenario;
  onChange(fields: Partial<TaskNode>): void;
}): ReactElement | undefined {
  const caught = callCaughtBy(node, scenario);
  if (!caught) return undefined;
  const { vehicle } = caught.place;
  const calls = callsOnDay(vehicle, scenario.day).filter(({ room }) => room > 0);
  const value = caught.call ? String(caught.call.index) : node.window ? OTHER : NEXT;
  const options = [
    { value: NEXT, label: `The next ${kindOfVehicle(vehicle)}` },
    ...(value === OTHER ? [{ value, label: 'The first in its window' }] : []),
    ...calls.map((call) => ({ value: String(call.index), label: `The ${callInWords(call)}` })),
  ];
  function choose(chosen: string): void {
    const call = calls.find(({ index }) => String(index) === chosen);
    if (chosen !== OTHER) onChange({ window: call && windowOfCall(vehicle, call) });
  }
  return (
    <Row label="Catches" hint="Whoever misses it, or finds it full, waits for the one after.">
      <Select label="Catches" value={value} options={options} onChange={choose} />
    </Row>
  );
}
