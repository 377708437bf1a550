/** The plan of one level: what can be stood on, what is in the way, and its doors. */
import { groupedBy } from '../../../common/grouping.ts';
import { sumBy } from '../../../common/numbers.ts';
import {
  intersect,
  offset,
  polygonsOf,
  type Region,
  regionOf,
  squareMetresOf,
  subtract,
  unite,
} from '../../../ground/region.ts';
import { indexOfBoxes } from '../box-index.ts';
import { boxAround } from '../hull.ts';
import { closed, uniteMany } from '../mesh/faces.ts';
import { type Doorway, passageOf } from './doorways.ts';
import type { BuildingModel, Obstruction, Space } from './elements.ts';
import type { Flights } from './flights.ts';
import type { Level, Surface } from './levels.ts';
import { footprintOf, lintelsOf, overhangOf, reaches } from './shapes.ts';

const HEADROOM_METRES = 1.9;
/** A space with this much slab under it is walked only on the slab: the rest is a stairwell or open to below. */
const CARRIED_SHARE = 0.3;
const JOINT_METRES = 0.03;
/** Spaces end at the faces of their walls, which are at most twice this thick. */
const HALF_WALL_METRES = 0.25;
/** A gap in the outer walls up to twice this wide does not make the inside outdoors. */
export const HALF_GAP_METRES = 1.25;
const SHELL_METRES = 0.2;
const THRESHOLD_METRES = 0.3;
/** A window that is deeper than this in plan lies in a roof. */
const DEEPEST_WINDOW_METRES = 0.8;

export interface StoreyPlan {
  level: Level;
  ground: Region;
  /** The ground with its stairs and the low parts under the roof. */
  extent: Region;
  /** Stairs and low roofs, which are kept out of the ground. */
  voids: Region;
  /** By what they are called, with the doorways cut out. */
  obstacles: Map<string, Region>;
  /** Walls and railings with all their doorways shut. */
  enclosure: Region;
  doorways: Doorway[];
  rooms: Surface<Space>[];
}

export const filled = (region: Region): Region => unite(polygonsOf(region).map(({ outline }) => regionOf({ outline })));
export const regionOfAll = (things: { region: Region }[]): Region => uniteMany(things.map(({ region }) => region));

/** Without the spaces that stand for a flat or a whole storey, and without copies. */
export function roomsAmong(spaces: Surface<Space>[]): Surface<Space>[] {
  const near = indexOfBoxes(spaces.map(({ element }) => element.hull));
  const sizes = spaces.map(({ region }) => squareMetresOf(region));
  return spaces.filter(({ element, region }, index) => {
    const smaller = near(element.hull).filter((other) => (sizes[other] - sizes[index] || other - index) < 0);
    return sumBy(smaller, (other) => squareMetresOf(intersect(spaces[other].region, region))) < 0.6 * sizes[index];
  });
}

function floorOf(level: Level, isLowest: boolean, { flights }: Flights): Region {
  const { slabs, spaces } = level;
  const slab = closed(regionOfAll(slabs), JOINT_METRES);
  if (isLowest) return unite([slab, regionOfAll(spaces)]);
  const isCarried = ({ region }: Surface): boolean =>
    squareMetresOf(intersect(region, slab)) >= CARRIED_SHARE * squareMetresOf(region);
  const arriving = flights.flatMap(({ ends, treads }) => (ends[1].level === level ? treads : []));
  const wells = [...filled(slab), ...closed(regionOfAll(arriving), HALF_WALL_METRES)];
  return unite([slab, subtract(regionOfAll(spaces.filter((space) => !isCarried(space))), wells)]);
}

/** Too low to walk under, or too near below to have a floor over them. */
export function stairsAt({ height }: Level, { flights }: Flights): Region {
  const treads = [...new Set(flights.flatMap((flight) => flight.treads))];
  return closed(regionOfAll(treads.filter((tread) => Math.abs(tread.height - height) < HEADROOM_METRES)), 0.1);
}

function voidsOf(level: Level, building: BuildingModel, levels: Level[], flights: Flights): Region {
  const { height } = level;
  const over = levels.filter((other) => other.height > height && other.height < height + HEADROOM_METRES);
  return unite([
    stairsAt(level, flights),
    regionOfAll(over.flatMap(({ slabs }) => slabs)),
    uniteMany(building.roofs.filter((roof) => reaches(roof, height)).map((roof) => overhangOf(roof, height))),
  ]);
}

const isSkylight = ({ kind, form, hull }: Obstruction): boolean =>
  kind === 'Wall' && form === 'prism' && boxAround(hull).widthMetres > DEEPEST_WINDOW_METRES;

/** For a model of spaces alone: the gaps between them, and a shell round them. */
function wallsAround(rooms: Surface<Space>[]): Region {
  const inside = regionOfAll(rooms.filter(({ element }) => !element.isOutdoors));
  return subtract(offset(closed(inside, HALF_WALL_METRES), SHELL_METRES), regionOfAll(rooms));
}

export function planOf(
  level: Level,
  doorways: Doorway[],
  { building, levels, flights }: { building: BuildingModel; levels: Level[]; flights: Flights },
): StoreyPlan {
  const { height } = level;
  const rooms = roomsAmong(level.spaces);
  const standing = building.obstructions.filter((each) => reaches(each, height) && !isSkylight(each));
  const solids = new Map(
    [...groupedBy(standing, ({ kind }) => kind)].map(([kind, own]) => [
      kind,
      closed(uniteMany(own.map((each) => footprintOf(each, height))), JOINT_METRES),
    ]),
  );
  if (!building.obstructions.some(({ kind }) => kind === 'Wall')) solids.set('Wall', wallsAround(rooms));
  const walls = solids.get('Wall') ?? [];
  const lintels = uniteMany(standing.map((each) => lintelsOf(each, height)));
  const shut = uniteMany(doorways.map((doorway) => passageOf(doorway, 0.05)));
  const isBare = level.slabs.length + level.spaces.length === 0;
  const floor = isBare
    ? filled(closed(unite([walls, lintels, shut]), HALF_GAP_METRES))
    : floorOf(level, level === levels[0], flights);
  // Spaces stop short of each other where a wall stands, or stood before it was opened.
  const underWalls = intersect(closed(floor, HALF_WALL_METRES), unite([walls, lintels]));
  const thresholds = uniteMany(doorways.map((doorway) => passageOf(doorway, THRESHOLD_METRES)));
  const voids = voidsOf(level, building, levels, flights);
  const parts = [floor, underWalls, thresholds, regionOfAll(flights.floors.get(level) ?? [])];
  let taken = shut;
  const obstacles = new Map(
    [...solids]
      .sort(([a], [b]) => Number(b === 'Wall') - Number(a === 'Wall'))
      .map(([kind, region]) => {
        const own = subtract(region, taken);
        taken = unite([taken, region]);
        return [kind, own];
      }),
  );
  return {
    level,
    ground: subtract(closed(unite(parts), 2 * JOINT_METRES), voids),
    extent: unite([...parts, regionOfAll(level.spaces), stairsAt(level, flights)]),
    voids,
    obstacles,
    enclosure: unite([walls, lintels, shut, solids.get('Column') ?? [], solids.get('Railing') ?? []]),
    doorways,
    rooms,
  };
}
