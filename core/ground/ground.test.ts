import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { rectangle } from '../common/geometry.ts';
import type { Point, ScenarioMap } from '../scenario/map.ts';
import { buildGround, type FloorGround } from './ground.ts';
import { nextEdge, previousEdge, sideOfEdge, startX, startY, WALL } from './mesh/mesh.ts';
import { anyPoint, box, navigationOf, scenarioOf, turned } from './testing/maps.ts';

const RUNS = { seed: 1, numRuns: 150 };
const areaOf = (map: Partial<ScenarioMap>): number => buildGround(scenarioOf(map)).walkableArea;

/** Also checks that every triangle runs anticlockwise, and that neighbours agree. */
function meshArea({ mesh }: FloorGround): number {
  let area = 0;
  mesh.twins.forEach((twin, edge) => {
    const doubled = sideOfEdge(mesh, edge, startX(mesh, previousEdge(edge)), startY(mesh, previousEdge(edge)));
    const isPaired =
      twin === WALL || (mesh.twins[twin] === edge && mesh.vertices[twin] === mesh.vertices[nextEdge(edge)]);
    if (!(doubled > 0 && isPaired)) throw new Error(`Half-edge ${edge} is unsound`);
    area += doubled / 6;
  });
  return area;
}

describe('walkable ground', () => {
  it('is the areas, less holes, obstacles and walls', () => {
    const areas = [{ ...box('a', 0, 0, 10, 10), holes: [rectangle(1, 1, 3, 3)] }, box('b', 5, 0, 20, 10)];
    const walls = [
      {
        id: 'fence',
        path: [
          [15, 0],
          [15, 10],
        ] as Point[],
      },
    ];
    expect(areaOf({ areas, obstacles: [box('kiosk', 18, 8, 25, 12)], walls })).toBeCloseTo(200 - 4 - 4 - 2, 6);
  });

  it('fills both loops of an outline that crosses itself', () => {
    expect(
      areaOf({
        areas: [
          {
            id: 'bow',
            outline: [
              [0, 0],
              [4, 4],
              [4, 0],
              [0, 4],
            ],
          },
        ],
      }),
    ).toBeCloseTo(8, 6);
  });

  it('cuts a door through both walls between two rooms, and not through a wall that runs into it', () => {
    const areas = [
      { ...box('a', 0, 0, 5, 5), wallThickness: 0.2 },
      { ...box('b', 5, 0, 10, 5), wallThickness: 0.4 },
    ];
    const closed = 4.8 ** 2 - 0.1 * 4.8 + 4.6 ** 2;
    expect(areaOf({ areas })).toBeCloseTo(closed, 6);
    expect(areaOf({ areas, doors: [{ id: 'door', from: [5, 2], to: [5, 3] }] })).toBeCloseTo(closed + 0.4, 6);
    expect(areaOf({ areas, doors: [{ id: 'across', from: [4, 2], to: [6, 2] }] })).toBeCloseTo(closed, 6);
  });

  it('opens a door in a round room', () => {
    const outline = Array.from({ length: 64 }, (_, i) => turned([[3, 0]], (i * Math.PI) / 32)[0]);
    const areas = [box('yard', -9, -9, 9, 9), { id: 'tower', outline, wallThickness: 0.1 }];
    const doors = [{ id: 'door', from: outline[61], to: outline[3] }];
    expect(
      navigationOf(
        scenarioOf({ areas, doors }, [
          [0, 0],
          [8, 0],
        ]),
      )
        .router()
        .distance(0, 1),
    ).toBe(8);
  });

  it('keeps shapes joined that touch along a slanting edge', () => {
    const property = fc.property(fc.nat(3600), (tenths) => {
      const radians = (tenths * Math.PI) / 1800;
      const areas = [
        box('street', 0, 0, 50, 6),
        box('lane', 13, 6, 16, 30),
        box('square', 7, 30, 14.5, 40),
        box('yard', 14.5, 30, 20, 37),
      ];
      const map = { areas: areas.map((area) => ({ ...area, outline: turned(area.outline, radians) })) };
      const router = navigationOf(
        scenarioOf(
          map,
          turned(
            [
              [14, 2],
              [14, 35],
            ],
            radians,
          ),
        ),
      ).router();
      expect(router.distance(0, 1)).toBeCloseTo(33, 5);
    });
    return fc.assert(property, RUNS);
  });

  it('triangulates an outline whose stray points lie a continent away', () => {
    const outline: Point[] = [
      [3e6, -9e6],
      [-7e6, 9e6],
      [4, 8],
      [-2e6, 3e6],
      [-4e6, -8e6],
      [0, 17],
    ];
    const [floor] = buildGround(scenarioOf({ areas: [{ id: 'stray', outline }] })).floors;
    expect(meshArea(floor) / floor.squareMetres).toBeCloseTo(1, 6);
  });

  it.each([
    ['touching', 4, 1, [0, 0]],
    ['a few millimetres across', 1, 0.001, [0, 0]],
    ['far from the origin', 2, 1, [9_000_000, -9_000_000]],
  ] as [string, number, number, Point][])('triangulates any shapes: %s', (_, step, scale, origin) => {
    const rings = fc.array(fc.array(anyPoint(step), { maxLength: 9 }), { maxLength: 5 });
    const angle = fc.constantFrom(0, 0.001, 0.3, 1, Math.PI / 4);
    const property = fc.property(rings, rings, rings, angle, (areas, obstacles, walls, radians) => {
      const placed = (ring: Point[]): Point[] =>
        turned(
          ring.map(([x, y]) => [x * scale, y * scale]),
          radians,
          origin,
        );
      const shapesOf = (list: Point[][]): ScenarioMap['areas'] =>
        list.map((ring) => ({ id: '', outline: placed(ring) }));
      const map = {
        areas: shapesOf(areas),
        obstacles: shapesOf(obstacles),
        walls: walls.map((path) => ({ id: '', path: placed(path) })),
      };
      const navigation = navigationOf(
        scenarioOf(
          map,
          placed([
            [3, 3],
            [15, 12],
          ]),
        ),
      );
      const [floor] = navigation.ground.floors;
      expect(Math.abs(meshArea(floor) - floor.squareMetres)).toBeLessThan(0.1 * scale + 1e-4);
      expect(navigation.router().distance(0, 1)).toBeGreaterThanOrEqual(15 * scale - 1e-5);
    });
    return fc.assert(property, RUNS);
  });
});
