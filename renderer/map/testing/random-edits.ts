import * as fc from 'fast-check';
import { cornersOf } from '../../../core/common/bounds.ts';
import { boundsOf } from '../../../core/common/geometry.ts';
import { aligned, distributed } from '../../../core/scenario/edits/map-arrange.ts';
import { withOrphanedDoors, withoutRepeats } from '../../../core/scenario/edits/map-attachments.ts';
import { duplicateFloor, repeated, thingsIn } from '../../../core/scenario/edits/map-copies.ts';
import { addFlight, addFloor, addLift, movedToFloor } from '../../../core/scenario/edits/map-floors.ts';
import { plus, rotated } from '../../../core/scenario/edits/map-geometry.ts';
import { addEvent, addPlace, READY_TYPES } from '../../../core/scenario/edits/map-places.ts';
import type { Vertex } from '../../../core/scenario/edits/map-reshape.ts';
import {
  addVertex,
  moved,
  moveVertex,
  removeVertex,
  spanInEdge,
  transformed,
} from '../../../core/scenario/edits/map-reshape.ts';
import { addNode, connected, mergedNodes, splitEdge, withRoadmap } from '../../../core/scenario/edits/map-roadmap.ts';
import type { MapRef } from '../../../core/scenario/edits/map-shapes.ts';
import { refOf } from '../../../core/scenario/edits/map-shapes.ts';
import { addThing, onFloor, setFields } from '../../../core/scenario/edits/map-things.ts';
import { withoutThings } from '../../../core/scenario/edits/removal.ts';
import type { Point } from '../../../core/scenario/map.ts';
import { floorsOf } from '../../../core/scenario/map.ts';
import type { Scenario } from '../../../core/scenario/scenario.ts';
import { listOf } from '../../../core/scenario/things.ts';

/** The random numbers from which one edit is made. */
interface Dice {
  picks: number[];
  points: Point[];
}

type RandomEdit = (scenario: Scenario, dice: Dice) => Scenario;

const pick = <Item>(list: readonly Item[], roll: number): Item => list[roll % list.length];
const floorOf = (scenario: Scenario, { picks }: Dice): string => pick(floorsOf(scenario.map), picks[0]).id;

function refsOf(scenario: Scenario, { picks }: Dice): MapRef[] {
  const all = thingsIn(scenario);
  return all.length > 0 ? withoutRepeats(picks.map((roll) => pick(all, roll))).map(refOf) : [];
}

const withFirst =
  (change: (scenario: Scenario, ref: MapRef, dice: Dice) => Scenario): RandomEdit =>
  (scenario, dice) => {
    const [ref] = refsOf(scenario, dice);
    return ref ? change(scenario, ref, dice) : scenario;
  };

const vertexOf = ({ picks }: Dice): Vertex => ({ contour: 0, index: picks[1] % 4 });
const nodeIds = (scenario: Scenario): string[] => listOf(scenario, 'roadmapNode').map(({ id }) => id);

function addRoom(scenario: Scenario, dice: Dice): Scenario {
  const [corner] = dice.points;
  const outline = cornersOf(boundsOf([corner, plus(corner, [8, 6])]));
  const floor = onFloor(scenario, floorOf(scenario, dice));
  const [from, to] = spanInEdge([outline[0], outline[1]], dice.points[1], 1.5);
  const walled = addThing(scenario, 'area', 'room', { outline, wallThickness: 0.2, ...floor }).scenario;
  return addThing(walled, 'door', 'door', { from, to, ...floor }).scenario;
}

function extendRoadmap(scenario: Scenario, dice: Dice): Scenario {
  const { scenario: built, refs } = addNode(scenario, floorOf(scenario, dice), dice.points[0]);
  return connected(built, pick(nodeIds(built), dice.picks[1]), refs[0].id);
}

const EDITS: Record<string, RandomEdit> = {
  addRoom,
  extendRoadmap,
  wall: (scenario, { points }) => addThing(scenario, 'wall', 'wall', { path: points }).scenario,
  place: (scenario, dice) =>
    addPlace(scenario, pick(READY_TYPES, dice.picks[1]).type.id, floorOf(scenario, dice), dice.points[0]).scenario,
  stairs: (scenario, dice) =>
    addFlight(scenario, 'stairs', floorOf(scenario, dice), [dice.points[0], dice.points[1]]).scenario,
  lift: (scenario, dice) => addLift(scenario, floorOf(scenario, dice), dice.points[0]).scenario,
  closure: (scenario, { points: [from, to] }) => addEvent(scenario, { street: { from, to } }, 60_000).scenario,
  basement: (scenario) => addFloor(scenario, 'below').scenario,
  copyFloor: (scenario, dice) => duplicateFloor(scenario, floorOf(scenario, dice)).scenario,
  move: (scenario, dice) => moved(scenario, refsOf(scenario, dice), dice.points[0]),
  turn: (scenario, dice) =>
    transformed(scenario, refsOf(scenario, dice), (at) => rotated(at, dice.points[0], dice.picks[0])),
  align: (scenario, dice) => aligned(scenario, refsOf(scenario, dice), 0, 0.5),
  distribute: (scenario, dice) => distributed(scenario, refsOf(scenario, dice), 1),
  repeat: (scenario, dice) =>
    repeated(scenario, refsOf(scenario, dice), floorOf(scenario, dice), dice.points[0], 2).scenario,
  changeFloor: (scenario, dice) => movedToFloor(scenario, refsOf(scenario, dice), floorOf(scenario, dice)),
  remove: (scenario, dice) => withoutThings(scenario, withOrphanedDoors(scenario, refsOf(scenario, dice))),
  rename: withFirst((scenario, { kind, id }, { picks }) =>
    setFields(scenario, kind, [id], { name: `Name ${picks[1]}` }),
  ),
  movePoint: withFirst((scenario, ref, dice) => moveVertex(scenario, ref, vertexOf(dice), dice.points[0])),
  addPoint: withFirst((scenario, ref, dice) => addVertex(scenario, ref, vertexOf(dice))),
  removePoint: withFirst((scenario, ref, dice) => removeVertex(scenario, ref, vertexOf(dice))),
  splitEdge: (scenario, { picks, points }) => splitEdge(scenario, picks[0] % 3, points[0]).scenario,
  joinNodes: (scenario, { picks }) =>
    mergedNodes(scenario, pick(nodeIds(scenario), picks[0]), nodeIds(scenario).slice(0, 2)),
  dropRoadmap: (scenario) => withRoadmap(scenario, undefined),
};

const coordinate = fc.integer({ min: -30_000, max: 30_000 }).map((millimetres) => millimetres / 1000);

export const randomEdit = fc
  .record({
    name: fc.constantFrom(...Object.keys(EDITS), 'addRoom', 'extendRoadmap'),
    picks: fc.array(fc.nat(999), { minLength: 3, maxLength: 3 }),
    points: fc.array(fc.tuple(coordinate, coordinate), { minLength: 3, maxLength: 3 }),
  })
  .map((dice) => ({ ...dice, apply: (scenario: Scenario): Scenario => EDITS[dice.name](scenario, dice) }));
