/** From the parts of one floor to its ground, walls, doors and places. */
import { pathLength } from '../../../common/geometry.ts';
import { polygonsOf, regionOf, stroke, unite } from '../../../ground/region.ts';
import { DEFAULT_EDGE_WIDTH_METRES } from '../../../scenario/map.ts';
import { polygonsOfNested } from '../nested-rings.ts';
import type { Notes } from '../report.ts';
import { type SiteBuilder, shapeOf } from '../site-builder.ts';
import { addShell, groundAround, insideOf } from './building.ts';
import { type Shell, shellOf } from './doorways.ts';
import { type Figure, type Label, type Part, pathOf, withRole } from './drawing.ts';
import { type Flight, flightsIn, staircasesOf } from './flights.ts';
import { silhouettesOf } from './furniture.ts';
import { addMarkedPlaces } from './marked-places.ts';
import { type Outline, outlinesOf } from './outlines.ts';
import { solidWalls } from './solid.ts';
import { swingsOf } from './swings.ts';

export interface Storey {
  floor: string;
  parts: Part[];
  labels: Label[];
  /** It has no ground round it, and its outer doors lead nowhere. */
  isUpstairs: boolean;
}

export interface BuiltStorey extends Storey {
  shell: Shell;
  /** Its ground was laid in and around its walls, as none is drawn. */
  isLaid: boolean;
  staircases: Flight[];
}

const FENCE = { shortestMetres: 0.1, thicknessMetres: 0.02 };

const namedShape = (shape: Outline): ReturnType<typeof shapeOf> & { name?: string } => ({
  ...(shape.figure?.name && { name: shape.figure.name }),
  ...shapeOf(shape),
});

function groundOf(parts: Part[], notes: Notes): Outline[] {
  const [plain, nested] = [outlinesOf(withRole(parts, 'ground'), notes), outlinesOf(withRole(parts, 'outline'), notes)];
  notes.leftOut.add('stray lines', plain.lines.length + nested.lines.length);
  const paths = withRole(parts, 'path').flatMap((figure) =>
    stroke([pathOf(figure)], figure.width || DEFAULT_EDGE_WIDTH_METRES, { ends: 'round', join: 'round' }),
  );
  const rings = nested.outlines.flatMap(({ outline, holes }) => [outline, ...holes]);
  return [...plain.outlines, ...polygonsOfNested(rings), ...polygonsOf(paths)];
}

function addObstacles(site: SiteBuilder, floor: string, figures: Figure[], notes: Notes): Outline[] {
  const { outlines, lines } = outlinesOf(figures, notes);
  const fences = lines.filter((line) => pathLength(line) >= FENCE.shortestMetres);
  for (const outline of outlines) site.add('obstacle', { floor, ...namedShape(outline) });
  for (const path of fences) site.add('wall', { floor, path, thickness: FENCE.thicknessMetres });
  notes.leftOut.add('stray lines', lines.length - fences.length);
  return outlines;
}

export function addFloor(site: SiteBuilder, storey: Storey, furnitureBlocks: boolean, notes: Notes): BuiltStorey {
  const { floor, parts, labels, isUpstairs } = storey;
  const staircases = staircasesOf(flightsIn(withRole(parts, 'stairs')));
  const thin = parts.filter(({ role, isChosen }) => role === 'window' || (role === 'wall' && isChosen));
  const walls = solidWalls(withRole(parts, 'wall'), thin, swingsOf(parts), notes);
  const drawn = groundOf(parts, notes);
  const isLaid = drawn.length === 0 && walls.length > 0;
  const obstacles = addObstacles(site, floor, withRole(parts, 'obstacle'), notes);
  const columns = isLaid ? unite(obstacles.map(regionOf)) : [];
  const shell =
    walls.length > 0
      ? shellOf(walls, columns, parts, { hasOutside: isLaid, hasStairs: staircases.length > 0 }, notes)
      : { walls, columns, doors: [], windows: [] };
  const ground = isLaid ? (isUpstairs ? insideOf : groundAround)(shell) : drawn;
  if (isLaid) notes.repaired.add('areas of ground laid in and around the walls, as none is drawn', ground.length);
  for (const area of ground) site.add('area', { floor, ...namedShape(area) });
  addShell(site, floor, shell);
  for (const piece of furnitureBlocks ? silhouettesOf(withRole(parts, 'furniture'), shell, notes) : [])
    site.add('obstacle', { name: 'Furniture', floor, ...shapeOf(piece) });
  for (const { points, name } of withRole(parts, 'counter').filter(
    ({ points }) => `${points[0]}` !== `${points.at(-1)}`,
  ))
    site.add('counter', { ...(name && { name }), floor, from: points[0], to: points[points.length - 1] });
  const marks = { exit: withRole(parts, 'exit'), start: withRole(parts, 'start'), place: withRole(parts, 'place') };
  addMarkedPlaces(site, floor, marks, labels, notes);
  return { ...storey, shell, isLaid, staircases };
}
