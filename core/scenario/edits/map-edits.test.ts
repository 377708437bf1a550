import { describe, expect, it } from 'vitest';
import { cornersOf } from '../../common/bounds.ts';
import { type Bounds, boundsOf, rectangle, roundedPoint } from '../../common/geometry.ts';
import { checkScenario } from '../checks/index.ts';
import type { Area, Point, RoadmapNode } from '../map.ts';
import { floorIdOf } from '../map.ts';
import { parseScenario } from '../parse.ts';
import type { Scenario } from '../scenario.ts';
import { emptyScenario } from '../scenario.ts';
import { startsClosed, withStartClosed } from './closures.ts';
import { aligned, distributed } from './map-arrange.ts';
import { targetKeyOf, withOrphanedDoors } from './map-attachments.ts';
import { clippingOf, duplicateFloor, pasted, repeated, thingsIn } from './map-copies.ts';
import { addFlight } from './map-floors.ts';
import type { Frame } from './map-frame.ts';
import { frameAround, sizeOf, stretching } from './map-frame.ts';
import { insetRing, rotated } from './map-geometry.ts';
import { addEvent, addPlace, retyped } from './map-places.ts';
import { moved, transformed } from './map-reshape.ts';
import { mergedNodes, splitEdge, withRoadmap } from './map-roadmap.ts';
import type { MapRef } from './map-shapes.ts';
import { pointsOf, refOf, thingsOf } from './map-shapes.ts';
import { setFields, withMap } from './map-things.ts';

const room = (id: string, box: Bounds): Area => ({ id, outline: cornersOf(box), wallThickness: 0.2 });
const SHOP: MapRef = { kind: 'area', id: 'shop' };

/** A shop in the corner of a hall, with a door into the hall, and a bakery at that door. */
function mall(): Scenario {
  const scenario = withMap(emptyScenario(), {
    areas: [
      room('hall', { minX: 0, minY: 0, maxX: 40, maxY: 20 }),
      room('shop', { minX: 0, minY: 0, maxX: 8, maxY: 6 }),
    ],
    doors: [
      { id: 'shop-door', from: [3, 6], to: [5, 6] },
      { id: 'entrance', from: [20, 0], to: [24, 0] },
    ],
  });
  return addEvent(addPlace(scenario, 'bakery', 'ground', [4, 6]).scenario, { door: 'shop-door' }, 17 * 3600).scenario;
}

const spanOf = (scenario: Scenario, id: string): Point[] => pointsOf(thingsOf(scenario, [{ kind: 'door', id }])[0]);

describe('doors and places', () => {
  it('go where their room goes, and leave the rest', () => {
    const after = moved(mall(), [SHOP], [10, 2]);
    expect(spanOf(after, 'shop-door').flat()).toEqual([13, 8, 15, 8]);
    expect(after.places[0].at).toEqual([14, 8]);
    expect(spanOf(after, 'entrance')).toEqual(spanOf(mall(), 'entrance'));
  });

  it('stay with the shop when the hall around it moves', () => {
    const after = moved(mall(), [{ kind: 'area', id: 'hall' }], [0, -1]);
    expect(spanOf(after, 'shop-door').flat()).toEqual([3, 6, 5, 6]);
    expect(spanOf(after, 'entrance').flat()).toEqual([20, -1, 24, -1]);
  });

  it('turn with it', () => {
    const after = transformed(mall(), [SHOP], (point) => rotated(point, [0, 0], Math.PI / 2));
    expect(spanOf(after, 'shop-door').flat()).toEqual([-6, 3, -6, 5]);
  });

  it('keep their width and their spot when the wall grows, and stay in it when it shrinks', () => {
    const stretched = (factor: number): Scenario => transformed(mall(), [SHOP], ([x, y]) => [x * factor, y]);
    expect(spanOf(stretched(2), 'shop-door').flat()).toEqual([3, 6, 5, 6]);
    expect(spanOf(stretched(0.5), 'shop-door').flat()).toEqual([2, 6, 4, 6]);
  });

  it('are deleted with their only wall', () => {
    expect(withOrphanedDoors(mall(), [SHOP]).map(({ id }) => id)).toEqual(['shop', 'shop-door']);
  });
});

describe('copies', () => {
  it('of a shop have their own door, place and event', () => {
    const { scenario } = repeated(mall(), [SHOP], 'ground', [8, 0], 3);
    expect(scenario.places.map(({ at }) => at[0])).toEqual([4, 12, 20, 28]);
    expect(new Set(scenario.events.map((event) => targetKeyOf(scenario, event))).size).toBe(4);
    expect(checkScenario(scenario)).toEqual([]);
  });

  it('bring their types, tasks and floors into another project', () => {
    const { scenario, refs } = addFlight(mall(), 'stairs', 'ground', [
      [10, 10],
      [17, 10],
    ]);
    const clipping = parseScenario(JSON.parse(JSON.stringify(clippingOf(scenario, [SHOP, ...refs], 'ground'))));
    const other = pasted(emptyScenario(), clipping, 'ground', [0, 0]).scenario;
    expect([other.placeTypes, other.tasks]).toEqual([scenario.placeTypes, scenario.tasks]);
    expect(other.map.connectors[0].stops.map(({ floor }) => floor)).toEqual(other.map.floors.map(({ id }) => id));
    expect(checkScenario(other)).toEqual([]);
  });

  it('of a floor leave the first floor as it was', () => {
    const { scenario, floor } = duplicateFloor(mall(), 'ground');
    expect(scenario.map.areas.map((area) => floorIdOf(scenario.map, area))).toEqual([
      'ground',
      'ground',
      floor.id,
      floor.id,
    ]);
  });
});

describe('arranging', () => {
  const boxes: Bounds[] = [
    { minX: 0, minY: 0, maxX: 2, maxY: 2 },
    { minX: 3, minY: 5, maxX: 7, maxY: 6 },
    { minX: 18, minY: 1, maxX: 20, maxY: 9 },
  ];
  const scenario = withMap(emptyScenario(), {
    obstacles: boxes.map((box, at) => ({ id: `${at}`, outline: cornersOf(box) })),
  });
  const refs = thingsIn(scenario).map(refOf);
  const boxesOf = ({ map }: Scenario): Bounds[] => map.obstacles.map(({ outline }) => boundsOf(outline));

  it('aligns tops', () => {
    expect(boxesOf(aligned(scenario, refs, 1, 1)).map((box) => box.maxY)).toEqual([9, 9, 9]);
  });

  it('makes gaps equal', () => {
    expect(boxesOf(distributed(scenario, refs, 0)).map((box) => box.minX)).toEqual([0, 8, 18]);
  });

  it('resizes a turned rectangle along its own sides', () => {
    const corners = rectangle(0, 0, 4, 2).map((point) => rotated(point, [0, 0], 0.5));
    const frame = frameAround(corners) as Frame;
    const stretched = frameAround(corners.map(stretching(frame, [0, 0], [2, 1]))) as Frame;
    expect(roundedPoint(sizeOf(stretched))).toEqual([8, 2]);
    expect(stretched.radians).toBeCloseTo(0.5);
  });

  it('insets a ring of either winding, unless it is too small', () => {
    expect(boundsOf(insetRing(rectangle(0, 0, 4, 2).reverse(), 0.5) ?? [])).toEqual({
      minX: 0.5,
      minY: 0.5,
      maxX: 3.5,
      maxY: 1.5,
    });
    expect(insetRing(rectangle(0, 0, 4, 2), 1.5)).toBeUndefined();
  });
});

describe('a drawn roadmap', () => {
  const nodes = ['a', 'b', '__proto__'].map((id, index): RoadmapNode => ({ id, at: [10 * index, 0] }));
  const edges = [
    { from: 'a', to: 'b', length: 40, oneWay: true },
    { from: 'b', to: '__proto__' },
  ];
  const scenario = setFields(withRoadmap(mall(), { nodes, edges }), 'place', ['bakery-1'], { node: '__proto__' });

  it('keeps its length and direction when an edge is split', () => {
    expect(splitEdge(scenario, 0, [2.5, 3]).scenario.map.roadmap?.edges.slice(0, 2)).toEqual([
      { from: 'a', to: 'node-1', length: 10, oneWay: true },
      { from: 'node-1', to: 'b', length: 30, oneWay: true },
    ]);
  });

  it('hands edges and places on when nodes are joined', () => {
    const after = mergedNodes(scenario, 'b', ['__proto__']);
    expect(after.map.roadmap?.edges).toEqual([edges[0]]);
    expect(after.places[0].node).toBe('b');
  });

  it('leaves no trace when it is dropped', () => {
    expect(withRoadmap(scenario, undefined)).toEqual(mall());
  });
});

describe('the name of a new place', () => {
  const namesIn = ({ places }: Scenario): unknown[] => places.map(({ name }) => name);

  it('is its type and a number, which copies count on from', () => {
    const two = addPlace(mall(), 'bakery', 'ground', [30, 10]).scenario;
    const four = repeated(two, [SHOP], 'ground', [8, 0], 2).scenario;
    expect(namesIn(four)).toEqual(['Bakery 1', 'Bakery 2', 'Bakery 3', 'Bakery 4']);
  });

  it('follows a change of type, unless the designer chose it', () => {
    const two = addPlace(mall(), 'bakery', 'ground', [30, 10]).scenario;
    const named = setFields(two, 'place', ['bakery-1'], { name: 'Unit 7' });
    expect(namesIn(retyped(named, ['bakery-1', 'bakery-2'], 'bank'))).toEqual(['Unit 7', 'Bank 1']);
  });
});

it('a door is closed from the start once, and opened again with its later events kept', () => {
  const [before, door] = [mall(), { door: 'shop-door' }];
  expect(startsClosed(before, door)).toBe(false);
  const closed = withStartClosed(before, [door], true);
  expect(closed.events.at(-1)).toMatchObject({ time: before.day.start, change: 'close', target: door });
  expect(withStartClosed(closed, [door], true)).toBe(closed);
  expect(withStartClosed(closed, [door], false)).toEqual(before);
});
