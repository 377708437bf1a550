/** A line of ticket gates is a straight wall with a door for each gate. Nothing else records it. */
import { distanceBetween, roundedPoint, roundedToCentimetre } from '../../common/geometry.ts';
import { capitalised } from '../../common/words.ts';
import { type Door, type Point, type Span, TICKET_GATE_SECONDS, type Wall } from '../map.ts';
import type { DrawnNumber, Scenario } from '../scenario.ts';
import { findThing, freshId } from '../things.ts';
import { withFields } from './immutable.ts';
import { doorsIn, middleOf } from './map-attachments.ts';
import { direction, dot, leftOf, minus, plus, type Segment, times } from './map-geometry.ts';
import { type Added, addThing, withThings } from './map-things.ts';
import { withoutThings } from './removal.ts';

/** Forward is from left to right, looking from the wall's first point to its second. */
export interface GateLine {
  /** How many ordinary gates are passed each way. */
  forward: number;
  backward: number;
  eitherWay: number;
  /** One more gate, passed either way, that a wheelchair fits through. */
  hasWideGate: boolean;
  /** From the middle of one gate to that of the next. */
  pitchMetres: number;
  service: DrawnNumber;
}

export const DEFAULT_GATE_LINE: GateLine = {
  forward: 2,
  backward: 2,
  eitherWay: 0,
  hasWideGate: true,
  pitchMetres: 0.9,
  service: TICKET_GATE_SECONDS,
};

const GATE_METRES = 0.6;
const WIDE_GATE_METRES = 0.9;
const CABINET_DEPTH_METRES = 0.6;
export const LEAST_PITCH_METRES = GATE_METRES + 0.1;

/** In this order along the wall, people pass on the right of those who come the other way. */
const ROLES = ['forward', 'eitherWay', 'backward', 'wide'] as const;
type Role = (typeof ROLES)[number];
type LaidGate = Pick<Door, 'from' | 'to' | 'oneWay' | 'service'> & { role: Role };

const widthOf = (role: Role): number => (role === 'wide' ? WIDE_GATE_METRES : GATE_METRES);

/** The gates in the middle of a span, and the wall, which is longer than the span if they need that. */
export function layGates([from, to]: Segment, line: GateLine): { path: Segment; gates: LaidGate[] } {
  const roles = ROLES.flatMap((role) =>
    Array<Role>(role === 'wide' ? Number(line.hasWideGate) : line[role]).fill(role),
  );
  const cabinetMetres = Math.max(LEAST_PITCH_METRES, line.pitchMetres) - GATE_METRES;
  const neededMetres = roles.reduce((metres, role) => metres + widthOf(role) + cabinetMetres, cabinetMetres);
  const spareMetres = distanceBetween(from, to) - neededMetres;
  const at = (metres: number): Point => roundedPoint(plus(from, times(direction(from, to), spareMetres / 2 + metres)));
  let endMetres = 0;
  const gates = roles.map((role): LaidGate => {
    endMetres += cabinetMetres + widthOf(role);
    const ends = [at(endMetres - widthOf(role)), at(endMetres)];
    if (role === 'backward') ends.reverse();
    const oneWay = role === 'forward' || role === 'backward' || undefined;
    return { role, from: ends[0], to: ends[1], oneWay, service: line.service };
  });
  return { path: spareMetres < 0 ? [at(0), at(neededMetres)] : [from, to], gates };
}

/** The doors with a service in a straight wall, in order along it. */
function gatesIn(scenario: Scenario, wall: Wall): { door: Door; role: Role }[] {
  if (wall.path.length !== 2) return [];
  const along = direction(wall.path[0], wall.path[1]);
  const roleOf = ({ from, to, oneWay }: Door): Role => {
    if (oneWay) return dot(direction(from, to), along) > 0 ? 'forward' : 'backward';
    return distanceBetween(from, to) > WIDE_GATE_METRES - 0.05 ? 'wide' : 'eitherWay';
  };
  return doorsIn(scenario, [{ kind: 'wall', thing: wall }])
    .filter(({ door }) => door.service !== undefined)
    .map(({ door }) => ({ door, role: roleOf(door) }))
    .sort((a, b) => dot(minus(middleOf(a.door), middleOf(b.door)), along));
}

/** Undefined if the wall holds no gate. */
export function gateLineOf(scenario: Scenario, wall: Wall): GateLine | undefined {
  const gates = gatesIn(scenario, wall);
  if (gates.length === 0) return undefined;
  const countOf = (role: Role): number => gates.filter((gate) => gate.role === role).length;
  const [first, second] = gates.map(({ door }) => door);
  const halves = second && (distanceBetween(first.from, first.to) + distanceBetween(second.from, second.to)) / 2;
  return {
    forward: countOf('forward'),
    backward: countOf('backward'),
    eitherWay: countOf('eitherWay') + Math.max(0, countOf('wide') - 1),
    hasWideGate: countOf('wide') > 0,
    pitchMetres: second
      ? roundedToCentimetre(distanceBetween(middleOf(first), middleOf(second)) - halves + GATE_METRES)
      : DEFAULT_GATE_LINE.pitchMetres,
    service: first.service ?? TICKET_GATE_SECONDS,
  };
}

/** Lays a wall's gates out afresh. Those that stay keep their ids, names, hours and events, and their own service. */
export function withGateLine(scenario: Scenario, wallId: string, changes: Partial<GateLine>): Scenario {
  const wall = findThing(scenario, 'wall', wallId);
  if (wall?.path.length !== 2) return scenario;
  const line = { ...(gateLineOf(scenario, wall) ?? DEFAULT_GATE_LINE), ...changes };
  const { path, gates } = layGates([wall.path[0], wall.path[1]], line);
  const spare = gatesIn(scenario, wall);
  const taken = [...scenario.map.doors];
  const doors = gates.map(({ role, service, ...fields }): Door => {
    const index = spare.findIndex((gate) => gate.role === role);
    const id = freshId(taken, role === 'wide' ? 'wide-gate' : 'gate');
    const name = capitalised(id.replaceAll('-', ' '));
    const door: Door = index >= 0 ? spare.splice(index, 1)[0].door : { id, name, from: fields.from, to: fields.to };
    taken.push(door);
    return withFields(door, { ...fields, floor: wall.floor, service: changes.service ?? door.service ?? service });
  });
  const laid = withThings(scenario, [
    { kind: 'wall', thing: { ...wall, path } },
    ...doors.map((thing) => ({ kind: 'door' as const, thing })),
  ]);
  return withoutThings(
    laid,
    spare.map(({ door }) => ({ kind: 'door', id: door.id })),
  );
}

/** A barrier along the whole span, with the gates in its middle. `refs` is its wall. */
export function addGateLine(scenario: Scenario, { from, to, ...onFloor }: Span, line: Partial<GateLine> = {}): Added {
  const wall = { path: [from, to], thickness: CABINET_DEPTH_METRES, ...onFloor };
  const { scenario: walled, refs } = addThing(scenario, 'wall', 'gate-line', wall);
  return { scenario: withGateLine(walled, refs[0].id, { ...DEFAULT_GATE_LINE, ...line }), refs };
}

/** The strokes of an arrow that shows which ways a one-way door or a ticket gate is passed; none for another door. */
export function arrowsThrough(door: Omit<Door, 'id'>): Point[][] {
  if (!door.oneWay && !door.service) return [];
  const along = direction(door.from, door.to);
  const metres = Math.min(1.2, distanceBetween(door.from, door.to));
  const at = (before: number, aside: number): Point =>
    plus(middleOf(door), plus(times(leftOf(along), before * metres), times(along, aside * metres)));
  const head = (sign: number): Point[] => [at(sign * 0.6, -0.35), at(sign * 1.1, 0), at(sign * 0.6, 0.35)];
  return [[at(1.1, 0), at(-1.1, 0)], head(-1), ...(door.oneWay ? [] : [head(1)])];
}
