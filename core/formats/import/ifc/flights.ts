/** Follows stairs and ramps tread by tread from one level to the next, however the model divides them into parts. */
import { areaOf, distanceBetween, roundedPoint } from '../../../common/geometry.ts';
import { groupedBy } from '../../../common/grouping.ts';
import { intersect, offset, polygonsOf, type Region, regionOf } from '../../../ground/region.ts';
import type { Point, Ring } from '../../../scenario/map.ts';
import { indexOfBoxes } from '../box-index.ts';
import { groupsOf } from '../groups.ts';
import { across, boxAlong, boxAround, directionFrom, hullOf, stepped } from '../hull.ts';
import { between, coveredBy, opened } from '../mesh/faces.ts';
import type { Vector } from '../mesh/model.ts';
import { PolygonIndex } from '../segment-index.ts';
import type { Climb } from './elements.ts';
import { type Level, nearestLevel, SAME_LEVEL_METRES } from './levels.ts';
import { byHeight, heightOfFace, riseOverRunOf, upwardFacesOf } from './shapes.ts';

/** A slope is cut into treads of this height. */
const SLICE_METRES = 0.15;
const RISE_OVER_RUN = { level: 0.02, steepest: 1.1 };
/** Smaller or narrower faces are the tops of strings and handrails. */
const SMALLEST_TREAD = { squareMetres: 0.05, depthMetres: 0.1, widthMetres: 0.45 };
/** A tread this near in height to a level is part of its floor. */
const FLUSH_METRES = 0.09;
const STEP = { riseMetres: 0.32, gapMetres: 0.12 };
/** Models lack a landing here and a last step there. */
const MISSING = { riseMetres: 0.8, gapMetres: 3 };
/** A flight that ends this near in height to a level leads there. */
const END_METRES = SAME_LEVEL_METRES + STEP.riseMetres;
const BESIDE_METRES = 1.5;
const STANDING_METRES = 0.35;

export interface Tread {
  climb: Climb;
  region: Region;
  hull: Ring;
  middle: Point;
  height: number;
  isSloping: boolean;
  /** Those that have a floor beside it. A level elsewhere in the building does not interrupt a flight. */
  levels: Level[];
}

export interface FlightEnd {
  level: Level;
  tread: Tread;
  /** Where one stands before the first step. */
  at: Point;
}

export interface Flight {
  kind: Climb['kind'];
  widthMetres: number;
  ends: [foot: FlightEnd, head: FlightEnd];
  treads: Tread[];
}

export interface Flights {
  flights: Flight[];
  /** Treads that count as floor: flush landings, and steps that stay within one level. */
  floors: Map<Level, Tread[]>;
  /** Those that join no two levels. */
  stranded: Tread[][];
}

function levelFinder(levels: Level[]): (hull: Ring, height: number) => Level[] {
  const indexes = levels.map(
    ({ slabs, spaces }) => new PolygonIndex([...slabs, ...spaces].flatMap(({ region }) => polygonsOf(region))),
  );
  return (hull, height) =>
    levels.filter(({ slabs, spaces, height: own }, level) => {
      if (Math.abs(own - height) > END_METRES) return false;
      const isBeside = (at: Point): boolean =>
        indexes[level].within(at, BESIDE_METRES).length + indexes[level].holding(at).length > 0;
      return slabs.length + spaces.length === 0 || hull.some(isBeside);
    });
}

function treadsOf(climb: Climb, levelsAt: ReturnType<typeof levelFinder>): Tread[] {
  const faces = upwardFacesOf(climb).filter((face) => riseOverRunOf(face) <= RISE_OVER_RUN.steepest);
  const treadsIn = (part: Vector[][], height: number, isSloping: boolean): Tread[] =>
    polygonsOf(opened(coveredBy(part), SMALLEST_TREAD.depthMetres / 2)).flatMap((piece) => {
      const hull = hullOf(piece.outline);
      const { middle, lengthMetres } = boxAround(hull);
      const isTread = areaOf(piece) >= SMALLEST_TREAD.squareMetres && lengthMetres >= SMALLEST_TREAD.widthMetres;
      return isTread
        ? [{ climb, region: regionOf(piece), hull, middle, height, isSloping, levels: levelsAt(hull, height) }]
        : [];
    });
  const level = byHeight(faces.filter((face) => riseOverRunOf(face) <= RISE_OVER_RUN.level)).flatMap((part) =>
    treadsIn(part, heightOfFace(part[0]), false),
  );
  // Beside steps, what slopes is a balustrade.
  const sloping = level.length > 4 ? [] : faces.filter((face) => riseOverRunOf(face) > RISE_OVER_RUN.level);
  const count = sloping.length > 0 ? Math.min(1000, Math.ceil((climb.top - climb.bottom) / SLICE_METRES)) : 0;
  const slices = Array.from({ length: count }, (_, slice) => {
    const low = climb.bottom + slice * SLICE_METRES;
    const part = sloping.map((face) => between(face, low, low + SLICE_METRES));
    return treadsIn(part, low + SLICE_METRES / 2, true);
  });
  return [...level, ...slices.flat()];
}

type Step = [lower: Tread, upper: Tread];

/** The height of the slab that a tread leads onto or is flush with, which may be a little off its level's. */
function slabHeightAt({ region, height, levels }: Tread): number | undefined {
  const slabs = levels.flatMap((level) => level.slabs);
  const grown = offset(region, STEP.gapMetres);
  return slabs.find(
    (slab) =>
      slab.height > height - FLUSH_METRES &&
      slab.height - height <= STEP.riseMetres &&
      intersect(grown, slab.region).length > 0,
  )?.height;
}

function stepsAmong(treads: Tread[]): Step[] {
  const near = indexOfBoxes(treads.map(({ hull }) => hull));
  const slabHeights = new Map(treads.map((tread) => [tread, slabHeightAt(tread) ?? Infinity]));
  const isOnOneSide = ([lower, upper]: Step): boolean =>
    upper.height < (slabHeights.get(lower) ?? Infinity) + FLUSH_METRES &&
    !lower.levels.some(({ height }) => lower.height < height && height < upper.height);
  const steps = treads.flatMap((lower, index) => {
    const grown = offset(lower.region, STEP.gapMetres);
    return near(lower.hull, STEP.gapMetres)
      .filter((other) => (treads[other].height - lower.height || other - index) > 0)
      .map((other): Step => [lower, treads[other]])
      .filter(([, { height, region }]) => height - lower.height <= STEP.riseMetres && intersect(grown, region).length)
      .filter(isOnOneSide);
  });
  const [goesOn, isReached] = [0, 1].map((end) => new Set(steps.map((step) => step[end])));
  const leaps = treads
    .filter((lower) => !goesOn.has(lower) && !nearestLevel(lower.levels, lower.height, STEP.riseMetres))
    .flatMap((lower) =>
      near(lower.hull, MISSING.gapMetres)
        .map((other): Step => [lower, treads[other]])
        .filter(([, upper]) => upper.height > lower.height && upper.height - lower.height <= MISSING.riseMetres)
        .filter((leap) => !isReached.has(leap[1]) && isOnOneSide(leap))
        .sort((a, b) => distanceBetween(lower.middle, a[1].middle) - distanceBetween(lower.middle, b[1].middle))
        .slice(0, 1),
    );
  return [...steps, ...leaps];
}

/** `onward` gives the steps from a tread, away from this end. Risers and nosings lie too close to show the direction. */
function endAt(tread: Tread, level: Level, onward: Map<Tread, Step[]>): FlightEnd {
  let next = tread;
  while (distanceBetween(next.middle, tread.middle) < STANDING_METRES && onward.has(next)) {
    const from = next;
    next = onward.get(from)?.[0].find((other) => other !== from) ?? from;
  }
  const outward = directionFrom(next.middle, tread.middle);
  const { lengthMetres } = boxAlong(tread.hull, outward);
  const { widthMetres, lengthMetres: longer } = boxAround(tread.hull);
  const depth = tread.isSloping || widthMetres > longer / 2 ? lengthMetres : widthMetres;
  return { level, tread, at: roundedPoint(stepped(tread.middle, outward, depth / 2 + STANDING_METRES)) };
}

/** The usual breadth of its treads, across the way up. */
function widthOf(steps: Step[]): number {
  const widths = steps
    .map(([lower, upper]) => boxAlong(lower.hull, across(directionFrom(lower.middle, upper.middle))).lengthMetres)
    .sort((a, b) => a - b);
  return widths[widths.length >> 1] ?? 1;
}

/** Each foot leads to the head that is nearest, and each head to its nearest foot: stairs may fork at a landing. */
function flightsIn(treads: Tread[], steps: Step[], levels: Level[]): Flight[] {
  const [up, down] = [0, 1].map((end) => groupedBy(steps, (step) => step[end]));
  const endsOf = (beyond: typeof up, onward: typeof up, side: number): FlightEnd[] =>
    treads.flatMap((tread) => {
      const nearestOf = (some: Level[]): Level | undefined =>
        nearestLevel(
          some.filter(({ height }) => side * (height - tread.height) > -FLUSH_METRES),
          tread.height,
          END_METRES,
        );
      const isLast =
        !beyond.has(tread) && treads.every(({ height }) => side * (height - tread.height) < STEP.riseMetres);
      // Outdoors, the model may have no ground at the foot.
      const level = isLast ? (nearestOf(tread.levels) ?? nearestOf(levels)) : undefined;
      return level ? [endAt(tread, level, onward)] : [];
    });
  const widthMetres = widthOf(steps);
  // A flight and its finish each have a first step.
  const [feet, heads] = [endsOf(down, up, -1), endsOf(up, down, 1)].map((ends) =>
    ends.filter(
      (end, index) =>
        !ends.slice(0, index).some(({ at }) => distanceBetween(at, end.at) < Math.max(1, widthMetres / 2)),
    ),
  );
  if (feet.length === 0 || heads.length === 0 || feet[0].level.height >= heads[0].level.height) return [];
  const nearest = (ends: FlightEnd[], { at }: FlightEnd): FlightEnd =>
    ends.reduce((best, end) => (distanceBetween(end.at, at) < distanceBetween(best.at, at) ? end : best));
  const pairs: Flight['ends'][] =
    feet.length >= heads.length
      ? feet.map((foot) => [foot, nearest(heads, foot)])
      : heads.map((head) => [nearest(feet, head), head]);
  const kinds = groupedBy(treads, ({ climb }) => climb.kind);
  const kind = [...kinds].sort((a, b) => b[1].length - a[1].length)[0][0];
  return pairs.map((ends) => ({ kind, widthMetres, ends, treads }));
}

export function flightsOf(climbs: Climb[], levels: Level[]): Flights {
  const found: Flights = { flights: [], floors: new Map(levels.map((level) => [level, []])), stranded: [] };
  const levelsAt = levelFinder(levels);
  const treads = climbs
    .flatMap((climb) => treadsOf(climb, levelsAt))
    .filter((tread) => {
      const level = nearestLevel(tread.levels, tread.height, FLUSH_METRES);
      if (level) found.floors.get(level)?.push(tread);
      return !level;
    });
  const steps = stepsAmong(treads);
  const stepsFrom = groupedBy(steps, ([lower]) => lower);
  for (const group of groupsOf(treads, steps)) {
    const own = group.flatMap((tread) => stepsFrom.get(tread) ?? []);
    const flights = flightsIn(group, own, levels);
    const homes = group.map(({ height }) => nearestLevel(levels, height, MISSING.riseMetres));
    if (flights.length > 0) found.flights.push(...flights);
    else if (homes[0] && homes.every((level) => level === homes[0])) found.floors.get(homes[0])?.push(...group);
    else if (group.length > 1) found.stranded.push(group);
  }
  return found;
}
