/** Finds flights of stairs: rows of like lines, a tread apart. */
import { distanceBetween, pointBetween } from '../../../common/geometry.ts';
import type { Point } from '../../../scenario/map.ts';
import { groupsOf } from '../groups.ts';
import { type Segment, SegmentIndex } from '../segment-index.ts';
import { edgesOf, type Part } from './drawing.ts';
import { parallelsAt } from './faces.ts';
import { areParallel, lengthOf, midpointOf, relativeTo } from './span.ts';

export interface Flight {
  /** The middles of its first and last treads. A plan does not say for sure which is the lower. */
  ends: [Point, Point];
  widthMetres: number;
  treads: Segment<Part>[];
}

const GOING_METRES = { least: 0.21, most: 0.37 };
const WIDTH_METRES = { least: 0.7, most: 6 };
const FEWEST_TREADS = 5;
/** A nosing is drawn as a second line, this near to its tread's. */
const NOSING_METRES = 0.06;
/** Flights this near to one another belong to one staircase. */
const STAIRCASE_METRES = 4;

export const middleOfFlight = ({ ends }: Flight): Point => pointBetween(...ends);

export function flightsIn(parts: Part[]): Flight[] {
  const edges = edgesOf(parts.filter(({ isFilled, centre }) => !isFilled && !centre)).filter(
    (edge) => lengthOf(edge) >= WIDTH_METRES.least && lengthOf(edge) <= WIDTH_METRES.most,
  );
  const treads = edges.map((edge) => ({ ...edge, owner: edge }));
  const lines = new SegmentIndex(treads);
  const links = edges.flatMap((edge) => {
    const near = parallelsAt(lines, edge, 0.45, GOING_METRES.most, NOSING_METRES);
    const isNext = ({ offset, line }: (typeof near)[number]): boolean =>
      Math.abs(offset) >= GOING_METRES.least &&
      line.owner.owner.layer === edge.owner.layer &&
      Math.abs(lengthOf(line) / lengthOf(edge) - 1) < 0.2 &&
      Math.abs(relativeTo(edge, midpointOf(line)).along / lengthOf(edge) - 0.5) < 0.15;
    // Tiles have as many lines across.
    const isTile = (): boolean =>
      lines
        .crossings(edge.from, edge.to)
        .filter((line) => Math.abs(line.share - 0.5) < 0.45 && !areParallel(edge, line)).length >
      Math.max(2, lengthOf(edge));
    return near.length > 0 && near.every(isNext) && !isTile() ? [[edge, ...near.map(({ line }) => line.owner)]] : [];
  });
  return groupsOf(edges, links).flatMap((group): Flight[] => {
    if (group.length < FEWEST_TREADS) return [];
    const middles = group.map(midpointOf).sort((a, b) => relativeTo(group[0], a).left - relativeTo(group[0], b).left);
    const ends: Flight['ends'] = [middles[0], middles[middles.length - 1]];
    const isLong = distanceBetween(...ends) > (FEWEST_TREADS - 1) * GOING_METRES.least;
    return isLong ? [{ ends, widthMetres: lengthOf(group[group.length >> 1]), treads: group }] : [];
  });
}

/** The longest flight of each staircase. */
export function staircasesOf(flights: Flight[]): Flight[] {
  const index = new SegmentIndex(flights.map((owner) => ({ owner, from: owner.ends[0], to: owner.ends[1] })));
  const links = flights.map((flight) =>
    index.within(middleOfFlight(flight), STAIRCASE_METRES).map(({ owner }) => owner),
  );
  return groupsOf(flights, links).map((group) => group.reduce((a, b) => (b.treads.length > a.treads.length ? b : a)));
}
