/**
 * Finds the heights at which people walk. Storeys only name them: models have storeys for footings and parapets, and
 * split levels within one storey.
 */
import { InputError } from '../../../common/input-error.ts';
import { intersect, type Region, squareMetresOf } from '../../../ground/region.ts';
import { indexOfBoxes } from '../box-index.ts';
import { coveredBy, opened } from '../mesh/faces.ts';
import type { BuildingModel, Climb, Element, Space } from './elements.ts';
import { isLiftName } from './kinds.ts';
import { allFacesOf, byHeight, heightOfFace, riseOverRunOf, upwardFacesOf } from './shapes.ts';

/** Finishes, thresholds and a few steps stay on one floor. */
export const SAME_LEVEL_METRES = 0.75;
const MOST_LEVELS = 200;
const RISE_OVER_RUN = { level: 0.03, ramp: 0.2 };
const LARGEST_LANDING_SQUARE_METRES = 25;
const LOWEST_ROOM_METRES = 1.5;
const NARROWEST_SLAB_METRES = 0.5;

export interface Surface<Of extends Element = Element> {
  element: Of;
  region: Region;
  height: number;
}

export interface Level {
  height: number;
  name?: string;
  slabs: Surface[];
  spaces: Surface<Space>[];
}

function refuseLevels(): never {
  throw new InputError(`it has more levels than the limit of ${MOST_LEVELS}`);
}

function topsOf(slab: Element): Surface[] {
  const level = upwardFacesOf(slab).filter((face) => riseOverRunOf(face) <= RISE_OVER_RUN.level);
  return byHeight(level)
    .map((faces) => ({ element: slab, region: coveredBy(faces), height: heightOfFace(faces[0]) }))
    .filter(({ region }) => opened(region, NARROWEST_SLAB_METRES / 2).length > 0);
}

/** A slab that slopes is a ramp, or, if it is steep, a roof that was not marked as one. */
function slopeOf(slab: Element): 'ramp' | 'roof' {
  const gentle = upwardFacesOf(slab).filter((face) => riseOverRunOf(face) <= RISE_OVER_RUN.ramp);
  return squareMetresOf(coveredBy(gentle)) > 1 ? 'ramp' : 'roof';
}

/** A space may begin far below its floor, where it was drawn from the storey of the footings. */
function floorFinder(tops: Surface[]): (space: Surface) => number {
  const near = indexOfBoxes(tops.map(({ element }) => element.hull));
  return ({ element: { hull, bottom, top }, region }) => {
    const within = near(hull)
      .map((index) => tops[index])
      .filter(({ height }) => height > bottom - SAME_LEVEL_METRES && height < top - LOWEST_ROOM_METRES);
    const isOnSlab = within.some(
      (slab) => slab.height < bottom + SAME_LEVEL_METRES && intersect(slab.region, region).length > 0,
    );
    const carries = (slab: Surface): boolean =>
      squareMetresOf(intersect(slab.region, region)) > squareMetresOf(region) / 2;
    return (isOnSlab ? undefined : within.sort((a, b) => a.height - b.height).find(carries)?.height) ?? bottom;
  };
}

function stacked(surfaces: Surface[], spaces: Set<Surface>): Level[] {
  const levels: Level[] = [];
  const bySize = surfaces
    .map((surface) => ({ surface, squareMetres: squareMetresOf(surface.region) }))
    .sort((a, b) => Number(spaces.has(b.surface)) - Number(spaces.has(a.surface)) || b.squareMetres - a.squareMetres);
  for (const { surface } of bySize) {
    const apart = ({ height }: Level): number => Math.abs(height - surface.height);
    let [level] = levels.filter((each) => apart(each) <= SAME_LEVEL_METRES).sort((a, b) => apart(a) - apart(b));
    if (!level) {
      level = { height: surface.height, slabs: [], spaces: [] };
      if (levels.push(level) > MOST_LEVELS) refuseLevels();
    }
    (spaces.has(surface) ? level.spaces : level.slabs).push(surface as Surface<Space>);
  }
  return levels.sort((a, b) => a.height - b.height);
}

export const nearestLevel = <Of extends { height: number }>(
  levels: Of[],
  height: number,
  reachMetres: number,
): Of | undefined =>
  levels
    .filter((level) => Math.abs(level.height - height) <= reachMetres)
    .sort((a, b) => Math.abs(a.height - height) - Math.abs(b.height - height))[0];

/** Storeys that have doors, or in a model of walls alone have walls, and neither slab nor space. */
function bareLevels({ storeys, doors, obstructions }: BuildingModel, others: Level[]): Level[] {
  const standing = others.length > 0 || doors.length > 0 ? doors : obstructions;
  const levels: Level[] = [];
  for (const { bottom } of standing) {
    const storey = nearestLevel(storeys, bottom, SAME_LEVEL_METRES);
    if (storey && !nearestLevel([...others, ...levels], bottom, 2 * SAME_LEVEL_METRES))
      levels.push({ height: storey.height, slabs: [], spaces: [] });
  }
  return levels;
}

/** Also gives the slabs that turn out to be landings, ramps or roofs. */
export function levelsOf(building: BuildingModel): { levels: Level[]; climbs: Climb[]; roofs: Element[] } {
  const slabs = building.slabs.map((slab) => ({ slab, tops: topsOf(slab) }));
  const standingHeightOf = floorFinder(slabs.flatMap(({ tops }) => tops));
  // A lift's shaft begins in its pit.
  const spaces = building.spaces
    .filter(({ name }) => !isLiftName(name))
    .map((space) => ({ element: space, region: coveredBy(allFacesOf(space)), height: space.bottom }))
    .filter(({ region }) => region.length > 0)
    .map((space) => ({ ...space, height: standingHeightOf(space) }));
  const sloping = slabs.flatMap(({ slab, tops }) => (tops.length > 0 ? [] : [{ slab, kind: slopeOf(slab) }]));
  const all = stacked([...spaces, ...slabs.flatMap(({ tops }) => tops)], new Set(spaces));
  const isOfLandings = (level: Level, index: number): boolean =>
    index > 0 &&
    level.spaces.length === 0 &&
    level.slabs.every(({ region }) => squareMetresOf(region) <= LARGEST_LANDING_SQUARE_METRES) &&
    !building.doors.some(({ bottom }) => nearestLevel(all, bottom, SAME_LEVEL_METRES) === level) &&
    !nearestLevel(building.storeys, level.height, SAME_LEVEL_METRES);
  const landings = new Set(all.filter(isOfLandings).flatMap((level) => level.slabs.map(({ element }) => element)));
  const walked = all.filter((level, index) => !isOfLandings(level, index));
  const levels = [...walked, ...bareLevels(building, walked)].sort((a, b) => a.height - b.height);
  if (levels.length > MOST_LEVELS) refuseLevels();
  for (const level of levels) {
    const storey = nearestLevel(building.storeys, level.height, 1);
    if (storey?.name && nearestLevel(levels, storey.height, 1) === level) level.name = storey.name;
  }
  return {
    levels,
    climbs: [
      ...[...landings].map((slab): Climb => ({ ...slab, kind: 'stairs' })),
      ...sloping.flatMap(({ slab, kind }): Climb[] => (kind === 'ramp' ? [{ ...slab, kind }] : [])),
    ],
    roofs: sloping.flatMap(({ slab, kind }) => (kind === 'roof' ? [slab] : [])),
  };
}
