/** Finds the walls on layers whose names say nothing. Walls are long pairs of lines that join up, and doors hang on them. */

import { areaOf, type Point, pointBetween } from '../../../common/geometry.ts';
import { groupedBy } from '../../../common/grouping.ts';
import { sumBy } from '../../../common/numbers.ts';
import { groupsOf } from '../groups.ts';
import { holds, middleOf } from '../inner-point.ts';
import { SegmentIndex } from '../segment-index.ts';
import { sizeOf } from '../units.ts';
import { boundsOfFigures, edgesOf, lengthOfFigure, type Part, type Swing, withRole } from './drawing.ts';
import { type Neighbour, parallelsAt, weightedMedian } from './faces.ts';
import { pickRemainingFurniture, pickSureFurniture } from './find-furniture.ts';
import { lengthOf } from './span.ts';
import { swingsOf } from './swings.ts';

const THICKNESS_METRES = { least: 0.035, partition: 0.35, usual: 0.52, long: 0.7, most: 1.3 };
const SHORTEST_FACE_METRES = 0.4;
const STEP_METRES = 0.5;
const MOST_STEPS = 200_000;
const TOUCH_METRES = 0.06;
const HINGE_METRES = 0.25;
/** A wall with no door is at least this long. */
const SHORTEST_RUN_METRES = 3;
const LARGEST_COLUMN_METRES = 0.9;
const LARGEST_DESK_METRES = 4.5;
const LONG_FACE_METRES = 1;

/** Lengths in metres. */
interface Faces {
  part: Part;
  length: number;
  /** How much of it has another face near it, and how much has one at the distance of a thick wall. */
  paired: number;
  thicklyPaired: number;
  thickness: number;
  partners: Part[];
}

/** Tiles, boards and hatching go on at the same spacing. */
function isPattern(offsets: number[]): boolean {
  // A tread may have a nosing, and a tile a joint.
  const step = offsets.find((offset) => Math.abs(offset) > 0.12) ?? Infinity;
  const has = (steps: number): boolean => offsets.some((offset) => Math.abs(offset / step - steps) < 0.15);
  return [-2, -1, 2, 3].filter(has).length >= 2;
}

function facesOf(layer: Part[], stepMetres: number): Faces[] {
  const edges = edgesOf(layer).filter((edge) => lengthOf(edge) >= SHORTEST_FACE_METRES / 2);
  const [lines, own] = [new SegmentIndex(edges), groupedBy(edges, ({ owner }) => owner)];
  return layer.map((part) => {
    const faces: Faces = {
      part,
      length: sumBy(edgesOf([part]), lengthOf),
      paired: 0,
      thicklyPaired: 0,
      thickness: 0,
      partners: [],
    };
    if (part.width && part.width >= THICKNESS_METRES.least && part.width <= THICKNESS_METRES.usual)
      return { ...faces, paired: faces.length, thicklyPaired: faces.length, thickness: part.width };
    const gaps: [number, number][] = [];
    for (const edge of faces.length >= SHORTEST_FACE_METRES ? (own.get(part) ?? []) : []) {
      const steps = Math.ceil(lengthOf(edge) / stepMetres);
      const stride = lengthOf(edge) / steps;
      for (let step = 0; step < steps; step++) {
        const within = (reach: number): Neighbour<Part>[] =>
          parallelsAt(lines, edge, (step + 0.5) / steps, reach, THICKNESS_METRES.least);
        const near = within(THICKNESS_METRES.most);
        const gap = Math.abs(near[0]?.offset ?? Infinity);
        if (
          near.length === 0 ||
          isPattern((3.1 * gap > THICKNESS_METRES.most ? within(3.1 * gap) : near).map(({ offset }) => offset))
        )
          continue;
        const isLong = part.isCurved || Math.max(lengthOf(edge), lengthOf(near[0].line)) >= 2 * gap;
        if (isLong) faces.thicklyPaired += stride;
        // A desk is as deep as a thick wall, but not as long.
        const thickest =
          THICKNESS_METRES[Math.min(lengthOf(edge), lengthOf(near[0].line)) > SHORTEST_RUN_METRES ? 'long' : 'usual'];
        if (!isLong || gap > thickest) continue;
        faces.paired += stride;
        gaps.push([gap, stride]);
        if (faces.partners.at(-1) !== near[0].line.owner) faces.partners.push(near[0].line.owner);
      }
    }
    return { ...faces, thickness: weightedMedian(gaps) ?? 0 };
  });
}

const indexOf = (parts: Part[]): SegmentIndex<Part> => new SegmentIndex(edgesOf(parts));
const hangsOn = ({ hinge }: Swing, walls: SegmentIndex<Part>): boolean => walls.within(hinge, HINGE_METRES).length > 0;

/** The groups of parts that touch, or that `links` join. */
export function joinedUp(parts: Part[], links: Part[][] = []): Part[][] {
  const index = indexOf(parts);
  const touching = parts.flatMap((part) =>
    (part.isCurved ? [part.points[0], part.points[part.points.length - 1]] : part.points).map((at) => [
      part,
      ...index.within(at, TOUCH_METRES).map(({ owner }) => owner),
    ]),
  );
  return groupsOf(parts, [...touching, ...links]);
}

/** A layer of nothing but walls may have thick, skewed and single ones too. */
function isWallLayer(layer: Faces[], swings: Swing[], furnitureMetres: number): boolean {
  const length = sumBy(layer, (faces) => faces.length);
  if (furnitureMetres > 0.15 * length) return false;
  if (sumBy(layer, (faces) => faces.thicklyPaired) < 0.6 * length) return false;
  const parts = layer.map(({ part }) => part);
  const index = indexOf(parts);
  const hung = swings.filter((swing) => hangsOn(swing, index)).length;
  if (hung < 0.25 * swings.length) return false;
  const links = layer.map(({ part, partners }) => [part, ...partners]);
  const runs = joinedUp(parts, links).filter((run) => sizeOf(boundsOfFigures(run)) >= SHORTEST_RUN_METRES);
  const fine = layer.filter((faces) => faces.length < SHORTEST_FACE_METRES || faces.part.centre);
  return sumBy(runs.flat(), lengthOfFigure) > 0.75 * length && sumBy(fine, (faces) => faces.length) < 0.12 * length;
}

/** Less what stands free or is as broad as a desk, where the walls are thin. */
function wallsOfLayer(layer: Faces[]): Part[] {
  const isThin = sumBy(layer, (faces) => faces.paired) > 0.5 * sumBy(layer, (faces) => faces.length);
  const isDesk = ({ part, paired, length }: Faces): boolean => {
    const size = sizeOf(boundsOfFigures([part]));
    return (
      isThin &&
      part.isClosed &&
      !part.isFilled &&
      paired < 0.3 * length &&
      size > LARGEST_COLUMN_METRES &&
      size <= LARGEST_DESK_METRES
    );
  };
  const kept = layer.filter((faces) => !isDesk(faces));
  const facesBy = new Map(kept.map((faces) => [faces.part, faces]));
  const runs = joinedUp(
    [...facesBy.keys()],
    kept.map(({ part, partners }) => [part, ...partners]),
  );
  return runs
    .filter((run) => {
      const size = sizeOf(boundsOfFigures(run));
      const paired = sumBy(run, (part) => facesBy.get(part)?.[isThin ? 'paired' : 'thicklyPaired'] ?? 0);
      return (
        size > LARGEST_DESK_METRES ||
        paired > 0.4 * sumBy(run, lengthOfFigure) ||
        (size <= LARGEST_COLUMN_METRES && run.some(({ isFilled }) => isFilled))
      );
    })
    .flat();
}

/** Short faces are those of piers and nibs only near a long one. Elsewhere they are chairs. */
function nearLongFaces(parts: Part[]): Part[] {
  const long = new SegmentIndex(edgesOf(parts).filter((edge) => lengthOf(edge) >= LONG_FACE_METRES));
  const isLong = (part: Part): boolean => sizeOf(boundsOfFigures([part])) >= LONG_FACE_METRES;
  return parts.filter(
    (part) => isLong(part) || part.points.every((at) => long.within(at, LONG_FACE_METRES).length > 0),
  );
}

/** Beside `known` walls, another must be a partition that joins them, or have a door that they lack. */
function wallsAmong(all: Faces[], known: Part[], swings: Swing[]): Part[] {
  const paired = all.filter((faces) => faces.paired >= 0.5 * faces.length && faces.paired > 0);
  const facesBy = new Map(paired.map((faces) => [faces.part, faces]));
  const [standing, lines] = [indexOf(known), indexOf([...facesBy.keys()])];
  const loose = swings.filter((swing) => !hangsOn(swing, standing));
  const jambs = loose.map((swing) =>
    [swing.hinge, ...swing.ends.filter((_, end) => end !== swing.leaf)].flatMap((at) =>
      lines.within(at, HINGE_METRES).map(({ owner }) => owner),
    ),
  );
  const hung = new Set(loose.flatMap(({ hinge }) => lines.within(hinge, HINGE_METRES).map(({ owner }) => owner)));
  // A door cannot open through a wall.
  const inTheWay = new Set(
    swings.flatMap(({ hinge, middle }) =>
      lines.crossings(pointBetween(hinge, middle, 0.45), pointBetween(hinge, middle, 0.9)).map(({ owner }) => owner),
    ),
  );
  const links = [...paired.map(({ part, partners }) => [part, ...partners]), ...jambs];
  const isWall = (run: Part[]): boolean => {
    const size = sizeOf(boundsOfFigures(run));
    if (run.some((part) => hung.has(part))) return size > LARGEST_COLUMN_METRES;
    const thickness = weightedMedian(run.map((part) => [facesBy.get(part)?.thickness ?? 0, lengthOfFigure(part)])) ?? 0;
    if (known.length === 0) return size >= SHORTEST_RUN_METRES * (thickness > THICKNESS_METRES.partition ? 2 : 1);
    const joins = run.some(({ points }) => points.some((at) => standing.within(at, TOUCH_METRES).length > 0));
    return joins && size >= SHORTEST_RUN_METRES && thickness <= THICKNESS_METRES.partition;
  };
  const candidates = nearLongFaces([...facesBy.keys()].filter((part) => !inTheWay.has(part)));
  return joinedUp(candidates, links).filter(isWall).flat();
}

/** The ends of walls, the corners' short sides, and the columns that stand in them. */
function fittingTo(walls: Part[], rest: Part[]): Part[] {
  const index = indexOf(walls);
  return rest.filter((part) => {
    if (part.isCurved || part.points.length < 2 || sizeOf(boundsOfFigures([part])) > LARGEST_COLUMN_METRES)
      return false;
    const touching = part.points.filter((at) => index.within(at, TOUCH_METRES).length > 0).length;
    return part.isClosed
      ? part.isFilled && touching > 0
      : touching >= 2 && lengthOfFigure(part) <= THICKNESS_METRES.usual;
  });
}

/** One outline round all the others, with no door and few double lines, is the edge of the ground. */
function isOutlined(all: Faces[]): boolean {
  const parts = all.map(({ part }) => part);
  const isDouble = sumBy(all, (faces) => faces.paired) > 0.5 * sumBy(all, (faces) => faces.length);
  if (isDouble) return false;
  if (parts.every(({ isClosed }) => isClosed)) return true;
  // Lines that meet only end to end make outlines too.
  const index = indexOf(parts.filter(({ isClosed }) => !isClosed));
  const meets = (at: Point): number => index.within(at, TOUCH_METRES).length;
  const ends = parts.flatMap(({ points, isClosed }) => (isClosed ? [] : [points[0], points[points.length - 1]]));
  return (
    ends.filter((at) => meets(at) >= 2).length >= ends.length - 2 && ends.filter((at) => meets(at) > 2).length <= 2
  );
}

/** A broad hatch that a door opens into, or that furniture stands on, is a floor's. */
function dropFloorHatches(parts: Part[], onFloors: Point[]): void {
  const middles = new SegmentIndex(onFloors.map((at) => ({ owner: at, from: at, to: at })));
  for (const part of parts.filter(({ isFilled }) => isFilled)) {
    const shape = { outline: part.points, holes: part.holes ?? [] };
    if (areaOf(shape) < 0.3 * lengthOfFigure(part)) continue;
    const { minX, minY, maxX, maxY } = boundsOfFigures([part]);
    const isUsed = middles.inBox(minX, minY, maxX, maxY).some(({ from }) => holds(shape, from));
    if (isUsed || (part.role === 'mixed' && areaOf(shape) > 0.65 * lengthOfFigure(part))) part.role = 'ignore';
  }
}

/** Gives the role `wall` to those that are, or else `outline` to what bounds the ground. */
export function findWalls(parts: Part[]): void {
  const swings = swingsOf(withRole(parts, 'door', 'opening'));
  const cast = (some: Part[], role: Part['role']): void => {
    for (const part of some) part.role = role;
  };
  const open = withRole(parts, 'mixed').filter(({ points }) => points.length > 1);
  const step = Math.max(STEP_METRES, sumBy(open, lengthOfFigure) / MOST_STEPS);

  const layersOf = (some: Part[]): Faces[][] =>
    [...groupedBy(some, ({ layer }) => layer).values()].map((layer) => facesOf(layer, step));
  if (withRole(parts, 'wall').length === 0 && swings.length === 0 && isOutlined(layersOf(open).flat())) {
    cast(open, 'outline');
    return;
  }
  pickSureFurniture(parts);
  dropFloorHatches(
    withRole(parts, 'mixed', 'wall').filter((part) => !part.isChosen),
    [...swings.map(({ middle }) => middle), ...withRole(parts, 'furniture').map(({ points }) => middleOf(points))],
  );
  const layers = layersOf(withRole(open, 'mixed'));

  const lengthIn = (layer: Faces[]): number => sumBy(layer, (faces) => faces.length);
  // A name counts for less than what is drawn: a few lines on "Walls" do not make the other layers something else.
  const named = sumBy(withRole(parts, 'wall'), lengthOfFigure);
  const furniture = groupedBy(withRole(parts, 'furniture'), ({ layer }) => layer);
  const furnitureOn = ([{ part }]: Faces[]): number => sumBy(furniture.get(part.layer) ?? [], lengthOfFigure);
  const [main] = layers
    .filter((layer) => lengthIn(layer) > 4 * named && isWallLayer(layer, swings, furnitureOn(layer)))
    .sort((a, b) => lengthIn(b) - lengthIn(a));
  cast(main ? wallsOfLayer(main) : [], 'wall');
  const isScant = !main && named < 0.1 * sumBy(layers.flat(), (faces) => faces.paired);
  const remaining = layers.flat().filter(({ part }) => part.role === 'mixed');
  const found = wallsAmong(remaining, isScant ? [] : withRole(parts, 'wall', 'window'), swings);
  cast(found, 'wall');
  cast(fittingTo(found, withRole(open, 'mixed')), 'wall');

  // Walls of single lines are the largest web of lines.
  const webs = named > 0 || main ? [] : joinedUp(withRole(open, 'mixed'));
  const sizes = webs.map((web) => sizeOf(boundsOfFigures(web)));
  const largest = sizes.reduce((most, size) => Math.max(most, size), SHORTEST_RUN_METRES);
  const single = webs.filter((_, index) => sizes[index] >= Math.max(SHORTEST_RUN_METRES, largest / 4)).flat();
  // In a bare plan there is nothing else that they could be.
  const isBare = swings.length === 0 && withRole(parts, 'furniture').length === 0;
  if (sumBy(found, lengthOfFigure) < (isBare ? 4 : 0.3) * sumBy(single, lengthOfFigure)) cast(single, 'wall');
  pickRemainingFurniture(parts);
}
