import { ringContains } from '../../common/geometry.ts';
import { capitalised } from '../../common/words.ts';
import type { ConnectorKind, Floor, Point } from '../map.ts';
import { floorIdOf, floorsOf } from '../map.ts';
import type { Scenario } from '../scenario.ts';
import { freshId } from '../things.ts';
import { withFields } from './immutable.ts';
import { withAttached } from './map-attachments.ts';
import type { Segment } from './map-geometry.ts';
import type { MapRef } from './map-shapes.ts';
import { thingsOf } from './map-shapes.ts';
import type { Added } from './map-things.ts';
import { addThing, onFloor, withFloors, withMap, withThings } from './map-things.ts';

const STOREY_METRES = 4;

export function floorsUpwards({ map }: Scenario): Floor[] {
  return [...floorsOf(map)].sort((a, b) => a.elevation - b.elevation);
}

/** The floor `steps` above another, or below it if `steps` is negative. */
export function floorBeside(scenario: Scenario, floorId: string, steps: number): Floor | undefined {
  const floors = floorsUpwards(scenario);
  return floors[floors.findIndex(({ id }) => id === floorId) + steps];
}

/** A new top or bottom floor. It goes at the end of the list, as things without a floor are on the first. */
export function addFloor(scenario: Scenario, side: 'above' | 'below'): { scenario: Scenario; floor: Floor } {
  const floors = floorsOf(scenario.map);
  const upwards = floorsUpwards(scenario);
  const elevation =
    side === 'above' ? upwards[upwards.length - 1].elevation + STOREY_METRES : upwards[0].elevation - STOREY_METRES;
  const number = floors.filter((floor) => Math.sign(floor.elevation) === Math.sign(elevation)).length + 1;
  const stem = elevation < 0 ? 'basement' : 'floor';
  const floor = { id: freshId(floors, stem), name: `${capitalised(stem)} ${number}`, elevation };
  return { scenario: withMap(scenario, { floors: [...floors, floor] }), floor };
}

export function setFloorFields(scenario: Scenario, floorId: string, fields: Partial<Floor>): Scenario {
  const floors = floorsOf(scenario.map).map((floor) => (floor.id === floorId ? withFields(floor, fields) : floor));
  return withMap(scenario, { floors });
}

export function movedToFloor(scenario: Scenario, refs: readonly MapRef[], floorId: string): Scenario {
  const items = withAttached(scenario, thingsOf(scenario, refs)).filter(({ kind }) => kind !== 'connector');
  return withThings(
    scenario,
    items.map((item) => withFloors(item, () => onFloor(scenario, floorId))),
  );
}

/** Where stairs from a floor lead: up if they can, else down, and else to a new floor above. */
export function otherFloor(scenario: Scenario, floorId: string): { scenario: Scenario; floor: Floor } {
  const floor = floorBeside(scenario, floorId, 1) ?? floorBeside(scenario, floorId, -1);
  return floor ? { scenario, floor } : addFloor(scenario, 'above');
}

export function addFlight(scenario: Scenario, kind: ConnectorKind, floorId: string, [from, to]: Segment): Added {
  const other = otherFloor(scenario, floorId);
  const stops = [
    { at: from, floor: floorId },
    { at: to, floor: other.floor.id },
  ];
  return addThing(other.scenario, 'connector', kind, { kind, stops });
}

/** It stops wherever there is ground at its shaft, and at two floors at least. */
export function addLift(scenario: Scenario, floorId: string, at: Point): Added {
  const other = otherFloor(scenario, floorId);
  const hasGround = (id: string): boolean =>
    scenario.map.areas.some((area) => floorIdOf(scenario.map, area) === id && ringContains(area.outline, at));
  const floors = floorsUpwards(other.scenario).map(({ id }) => id);
  const served = floors.filter((id) => id === floorId || hasGround(id));
  const stopping = served.length > 1 ? served : floors.filter((id) => id === floorId || id === other.floor.id);
  return addThing(other.scenario, 'connector', 'lift', {
    kind: 'lift',
    stops: stopping.map((floor) => ({ at, floor })),
  });
}
