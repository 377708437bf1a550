import * as fc from 'fast-check';
import { rectangle } from '../../common/geometry.ts';
import type { Point, Ring, ScenarioMap } from '../../scenario/map.ts';
import { emptyMap, emptyScenario, type Place, type Scenario } from '../../scenario/scenario.ts';
import { buildGround } from '../ground.ts';
import { buildNavigation, type Navigation } from '../navigation.ts';

export function scenarioOf(map: Partial<ScenarioMap>, places: (Point | Partial<Place>)[] = []): Scenario {
  const placeOf = (place: Point | Partial<Place>, index: number): Place => ({
    id: `place-${index}`,
    type: 'spot',
    ...(Array.isArray(place) ? { at: place } : { at: [0, 0], ...place }),
  });
  return { ...emptyScenario(), map: { ...emptyMap(), ...map }, places: places.map(placeOf) };
}

export function navigationOf(scenario: Scenario, previous?: Navigation): Navigation {
  return buildNavigation(buildGround(scenario, previous?.ground), scenario.places, previous);
}

export function box(id: string, ...bounds: Parameters<typeof rectangle>): { id: string; outline: Ring } {
  return { id, outline: rectangle(...bounds) };
}

export function turned(ring: Ring, radians: number, [dx, dy]: Point = [0, 0]): Ring {
  const [cos, sin] = [Math.cos(radians), Math.sin(radians)];
  return ring.map(([x, y]) => [dx + x * cos - y * sin, dy + x * sin + y * cos]);
}

/** On a coarse grid, shapes often touch and line up. */
export function anyPoint(stepMetres: number): fc.Arbitrary<Point> {
  const coordinate = fc.integer({ min: 0, max: 20 / stepMetres }).map((steps) => steps * stepMetres);
  return fc.tuple(coordinate, coordinate);
}

/** A 20 m square with obstacles and walls strewn over it. */
export function anyYard(stepMetres: number): fc.Arbitrary<Partial<ScenarioMap>> {
  const point = anyPoint(stepMetres);
  const block = fc.tuple(point, point).map(([[x, y], [w, h]]) => rectangle(x, y, x + w / 4, y + h / 4));
  const outline = fc.oneof(block, block, fc.array(point, { minLength: 3, maxLength: 4 }));
  const walls = fc.array(fc.array(point, { minLength: 2, maxLength: 3 }), { maxLength: 2 });
  return fc.tuple(fc.array(outline, { maxLength: 7, size: 'max' }), walls).map(([outlines, paths]) => ({
    areas: [box('yard', 0, 0, 20, 20)],
    obstacles: outlines.map((ring, i) => ({ id: `obstacle-${i}`, outline: ring })),
    walls: paths.map((path, i) => ({ id: `wall-${i}`, path })),
  }));
}
