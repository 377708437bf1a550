/** From the shapes that are drawn on one floor to its walkable region. */
import { distanceBetween, pointBetween } from '../common/geometry.ts';
import { stripOf } from '../scenario/edits/map-geometry.ts';
import {
  DEFAULT_EDGE_WIDTH_METRES,
  DEFAULT_WALL_THICKNESS_METRES,
  type Door,
  floorIndexOf,
  type OnFloor,
  type Point,
  type Ring,
  type ScenarioMap,
} from '../scenario/map.ts';
import type { Band } from './band.ts';
import { doorCuts } from './doorways.ts';
import { hasRules } from './gates.ts';
import { type Region, regionOf, stroke, subtract, unite } from './region.ts';
import { weld } from './weld.ts';

interface Shape {
  outline: Ring;
  holes?: Ring[];
}

/** Only what shapes the ground, so that a new name or new hours leave it equal. */
export interface FloorPlan {
  areas: Shape[];
  /** The drawn roadmap's edges, if the map has no areas. */
  paths: Band[];
  obstacles: Shape[];
  /** Rooms' walls too. One that ends where it starts is a ring. */
  walls: Band[];
  doors: [from: Point, to: Point][];
}

/** A wall drawn with no thickness still blocks. */
const THINNEST_WALL_METRES = 0.01;
const POST_METRES = 0.01;

const isRing = (path: Point[]): boolean => path.length > 3 && `${path[0]}` === `${path[path.length - 1]}`;

function pathsOf(map: ScenarioMap, floor: number): Band[] {
  if (map.areas.length > 0 || !map.roadmap) return [];
  const nodes = new Map(map.roadmap.nodes.map((node) => [node.id, node]));
  return map.roadmap.edges.flatMap((edge) => {
    const [from, to] = [nodes.get(edge.from), nodes.get(edge.to)];
    if (!from || !to) return [];
    const path = [from, to].filter((node) => floorIndexOf(map, node) === floor).map((node) => node.at);
    return path.length > 0 ? [{ path, widthMetres: edge.width ?? DEFAULT_EDGE_WIDTH_METRES }] : [];
  });
}

/** A gate that ends in the open can be walked round, and a route turns only at corners. In a wall the posts are hidden. */
function postsOf(door: Door): Shape[] {
  if (!hasRules(door)) return [];
  const share = POST_METRES / distanceBetween(door.from, door.to);
  const postAt = (end: Point, other: Point): Shape => ({
    outline: stripOf([end, pointBetween(end, other, -share)], POST_METRES),
  });
  return [postAt(door.from, door.to), postAt(door.to, door.from)];
}

export function floorPlanOf(map: ScenarioMap, floor: number): FloorPlan {
  const isHere = (thing: OnFloor): boolean => floorIndexOf(map, thing) === floor;
  const shapeOf = ({ outline, holes }: Shape): Shape => ({ outline, holes });
  const areas = map.areas.filter(isHere);
  const roomWalls = areas.flatMap(({ outline, wallThickness }) =>
    wallThickness && outline.length > 0 ? [{ path: [...outline, outline[0]], thickness: wallThickness }] : [],
  );
  return {
    areas: areas.map(shapeOf),
    paths: pathsOf(map, floor),
    obstacles: [...map.obstacles.filter(isHere).map(shapeOf), ...map.doors.filter(isHere).flatMap(postsOf)],
    walls: [...map.walls.filter(isHere), ...roomWalls].map(({ path, thickness = DEFAULT_WALL_THICKNESS_METRES }) => ({
      path,
      widthMetres: Math.max(THINNEST_WALL_METRES, thickness),
    })),
    doors: map.doors.filter(isHere).map((door) => [door.from, door.to]),
  };
}

export function walkableRegion(plan: FloorPlan): Region {
  const paths = plan.paths.map(({ path, widthMetres }) => stroke([path], widthMetres, { ends: 'round' }));
  const ground = paths.length > 0 ? unite(paths) : weld(plan.areas.map(regionOf));
  const cuts = doorCuts(plan);
  const walls = plan.walls.flatMap(({ path, widthMetres }, wall) =>
    subtract(stroke([path], widthMetres, { ends: isRing(path) ? 'closed' : 'butt' }), cuts[wall]),
  );
  return subtract(ground, [...plan.obstacles.flatMap(regionOf), ...walls]);
}
