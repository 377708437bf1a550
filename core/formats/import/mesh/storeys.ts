/** Sorts the patches that can be reached into floors, and into the stairs and ramps between them. */

import { areaOf, boundsOf } from '../../../common/geometry.ts';
import { intersect, MILLIMETRES_PER_METRE, offset, type Region, ringOf } from '../../../ground/region.ts';
import type { Point } from '../../../scenario/map.ts';
import { indexOfBoxes } from '../box-index.ts';
import { groupsOf } from '../groups.ts';
import { areaOfAll, middleOf } from '../inner-point.ts';
import type { Notes } from '../report.ts';
import { heightsOf, type Vector } from './model.ts';
import { heightOn, type Patch, STEP_METRES, slopeOf } from './patches.ts';

export const TOUCH_METRES = 0.04;
const LEVEL_RISE_PER_RUN = 0.02;
/** Smaller or narrower level patches are treads and landings. */
const FLOOR = { squareMetres: 10, widthMetres: 1 };
/** Kerbs and split levels within this height share a floor. */
const SAME_FLOOR_METRES = 1.2;
/** A larger slope is a hillside, on which people walk about as on a floor. */
const LARGEST_FLIGHT_SQUARE_METRES = 200;
/** A roof may be larger than the rooms under it, so the lowest of the large parts is the main one. */
const LARGE_SHARE = 0.3;

interface Contact {
  patches: [Patch, Patch];
  at: Point;
  widthMetres: number;
}

export interface Storey {
  elevation: number;
  patches: Patch[];
}

export interface Flight {
  kind: 'stairs' | 'ramp';
  widthMetres: number;
  stops: { storey: Storey; at: Point }[];
}

const heightOf = ({ plane, outline }: Patch): number => heightOn(plane, middleOf(outline));
const lowestOf = (patches: Patch[]): number => patches.reduce((low, patch) => Math.min(low, heightOf(patch)), Infinity);
const isLevel = ({ plane }: Patch): boolean => slopeOf(plane) <= LEVEL_RISE_PER_RUN;
const isFloor = (patch: Patch): boolean =>
  isLevel(patch) && areaOf(patch) >= FLOOR.squareMetres && offset(patch.region, -FLOOR.widthMetres / 2).length > 0;

/** Spares clipping all the holes of a large floor for each small patch on it. */
function ringsNear(region: Region, outline: Point[]): Region {
  const { minX, minY, maxX, maxY } = boundsOf(outline);
  const [west, south] = [minX, minY].map((metres) => (metres - 2 * TOUCH_METRES) * MILLIMETRES_PER_METRE);
  const [east, north] = [maxX, maxY].map((metres) => (metres + 2 * TOUCH_METRES) * MILLIMETRES_PER_METRE);
  return region.filter(
    (ring) =>
      ring.some(({ x }) => x > west) &&
      ring.some(({ x }) => x < east) &&
      ring.some(({ y }) => y > south) &&
      ring.some(({ y }) => y < north),
  );
}

/** Where two patches touch with at most a step between them. */
function contactsAmong(patches: Patch[]): Contact[] {
  const near = indexOfBoxes(patches.map(({ outline }) => outline));
  const heights = patches.map(({ plane, outline }) =>
    heightsOf(outline.map((at): Vector => [...at, heightOn(plane, at)])),
  );
  const isWithinAStep = (a: number, b: number): boolean => heights[a][0] - heights[b][1] <= STEP_METRES + TOUCH_METRES;
  return patches.flatMap((patch, index) => {
    const others = near(patch.outline, TOUCH_METRES)
      .filter((other) => other > index && isWithinAStep(index, other) && isWithinAStep(other, index))
      .map((other) => patches[other]);
    const grown = others.length > 0 ? offset(patch.region, TOUCH_METRES) : [];
    return others.flatMap((other): Contact[] => {
      const isStep = (at: Point): boolean =>
        Math.abs(heightOn(patch.plane, at) - heightOn(other.plane, at)) <= STEP_METRES;
      const overlap = intersect(ringsNear(grown, other.outline), ringsNear(other.region, patch.outline));
      const shared = overlap.flatMap((ring) => ringOf(ring).filter(isStep));
      if (shared.length === 0) return [];
      const { minX, minY, maxX, maxY } = boundsOf(shared);
      return [{ patches: [patch, other], at: middleOf(shared), widthMetres: Math.hypot(maxX - minX, maxY - minY) }];
    });
  });
}

function mainPart(patches: Patch[], contacts: Contact[], notes: Notes): Patch[] {
  const parts = groupsOf(
    patches,
    contacts.map((contact) => contact.patches),
  );
  const largest = parts.reduce((most, part) => Math.max(most, areaOfAll(part)), 0);
  const [main = []] = parts
    .filter((part) => areaOfAll(part) >= LARGE_SHARE * largest)
    .sort((a, b) => Math.round((lowestOf(a) - lowestOf(b)) / SAME_FLOOR_METRES) || areaOfAll(b) - areaOfAll(a));
  for (const part of parts.filter((other) => other !== main && areaOfAll(other) >= 1))
    notes.leftOut.addOne(
      'surfaces that cannot be reached, such as roofs',
      `${Math.round(areaOfAll(part))} m², ${lowestOf(part).toFixed(1)} m up`,
    );
  return main;
}

function stacked(floors: Patch[]): Storey[] {
  const storeys: Storey[] = [];
  for (const patch of [...floors].sort((a, b) => heightOf(a) - heightOf(b))) {
    const last = storeys.at(-1);
    if (last && heightOf(patch) - last.elevation <= SAME_FLOOR_METRES) last.patches.push(patch);
    else storeys.push({ elevation: Math.round(heightOf(patch) * 100) / 100 + 0, patches: [patch] });
  }
  return storeys;
}

/** The widest contact with each storey that the slope touches, lowest first. */
function landingsOf(contacts: Contact[], storeyOf: Map<Patch, Storey>): (Contact & { storey: Storey })[] {
  const landings = contacts.flatMap((contact) =>
    contact.patches.flatMap((patch) => storeyOf.get(patch) ?? []).map((storey) => ({ ...contact, storey })),
  );
  const widest = new Map(
    landings.sort((a, b) => a.widthMetres - b.widthMetres).map((landing) => [landing.storey, landing]),
  );
  return [...widest.values()].sort((a, b) => a.storey.elevation - b.storey.elevation);
}

export function storeysOf(patches: Patch[], notes: Notes): { storeys: Storey[]; flights: Flight[] } {
  const contacts = contactsAmong(patches);
  const main = mainPart(patches, contacts, notes);
  const storeys = stacked(main.filter(isFloor));
  if (storeys.length === 0) return { storeys: main.length > 0 ? [{ elevation: 0, patches: main }] : [], flights: [] };
  const storeyOf = new Map(storeys.flatMap((storey) => storey.patches.map((patch) => [patch, storey] as const)));
  const slopes = groupsOf(
    main.filter((patch) => !storeyOf.has(patch)),
    contacts.map((contact) => contact.patches),
  );
  const touchingFloors = contacts.filter((contact) => contact.patches.some((patch) => storeyOf.has(patch)));
  const flights = slopes.flatMap((slope) => {
    const own = new Set(slope);
    const landings = landingsOf(
      touchingFloors.filter((contact) => contact.patches.some((patch) => own.has(patch))),
      storeyOf,
    );
    const isHillside = areaOfAll(slope) > LARGEST_FLIGHT_SQUARE_METRES;
    if (landings.length === 1 || isHillside) for (const patch of slope) landings[0].storey.patches.push(patch);
    const kind = !isHillside && areaOfAll(slope.filter(isLevel)) > 0.7 * areaOfAll(slope) ? 'stairs' : 'ramp';
    return landings.slice(1).map((upper, below): Flight => {
      const lower = isHillside ? { ...upper, storey: landings[0].storey } : landings[below];
      return { kind, widthMetres: Math.min(lower.widthMetres, upper.widthMetres), stops: [lower, upper] };
    });
  });
  return { storeys, flights };
}
