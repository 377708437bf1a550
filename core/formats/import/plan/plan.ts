/** From a flat drawing in layers to a site. */
import { Clipper } from 'clipper2-ts';
import { boundsOf, pathLength } from '../../../common/geometry.ts';
import { InputError } from '../../../common/input-error.ts';
import { polygonsOf, regionOf, stroke } from '../../../ground/region.ts';
import { DEFAULT_EDGE_WIDTH_METRES, type Point } from '../../../scenario/map.ts';
import { LAYER_ROLES, type LayerRole } from '../imported.ts';
import type { Job, Site } from '../job.ts';
import { settleRoles } from '../layers.ts';
import { polygonsOfNested } from '../nested-rings.ts';
import type { Notes } from '../report.ts';
import { floorAtLevel, groundFirst, SiteBuilder, shapeOf } from '../site-builder.ts';
import { type Evidence, placing, settleUnits } from '../units.ts';
import { addRoomsAndEntrances, addWalls, apronAround, solidWalls } from './building.ts';
import { type Drawing, type Figure, type Label, pathOf } from './drawing.ts';
import { addMarkedPlaces } from './marked-places.ts';
import { openingsIn, swingRadiusOf } from './openings.ts';
import { type Outline, outlinesOf } from './outlines.ts';
import { guessRoles } from './roles.ts';

type FiguresOf = (...roles: LayerRole[]) => Figure[];

const PLAN_ROLES = (Object.keys(LAYER_ROLES) as LayerRole[]).filter((role) => role !== 'surface');
const CURVE_TOLERANCE_METRES = 0.003;
const FENCE = { shortestMetres: 0.1, thicknessMetres: 0.02 };

function thinned(points: Point[], isClosed: boolean): Point[] {
  const path = points.map(([x, y]) => ({ x, y }));
  const kept = Clipper.simplifyPathD(path, CURVE_TOLERANCE_METRES, isClosed);
  return kept.length > 2 ? kept.map(({ x, y }) => [x, y]) : points;
}

function inMetres(figure: Figure, place: (point: Point) => Point, scale: number): Figure {
  const points = figure.points.map(place);
  return {
    ...figure,
    points: figure.isCurved ? thinned(points, figure.isClosed) : points,
    holes: figure.holes?.map((hole) => hole.map(place)),
    centre: figure.centre && place(figure.centre),
    width: figure.width && Math.min(figure.width * scale, 100),
  };
}

function usualDoorWidth(symbols: Figure[]): number | undefined {
  const radii = symbols.flatMap((figure) => swingRadiusOf(figure) ?? []).sort((a, b) => a - b);
  // The smaller arcs may be handles.
  return radii.length > 1 ? radii[Math.floor(0.75 * radii.length)] : undefined;
}

const namedShape = (shape: Outline): ReturnType<typeof shapeOf> & { name?: string } => ({
  ...(shape.figure?.name && { name: shape.figure.name }),
  ...shapeOf(shape),
});

function groundOf(figuresOf: FiguresOf, notes: Notes): Outline[] {
  const [plain, nested] = [outlinesOf(figuresOf('ground'), notes), outlinesOf(figuresOf('outline'), notes)];
  notes.leftOut.add('stray lines', plain.lines.length + nested.lines.length);
  const paths = figuresOf('path').flatMap((figure) =>
    stroke([pathOf(figure)], figure.width || DEFAULT_EDGE_WIDTH_METRES, { ends: 'round', join: 'round' }),
  );
  const rings = nested.outlines.flatMap(({ outline, holes }) => [outline, ...holes]);
  return [...plain.outlines, ...polygonsOfNested(rings), ...polygonsOf(paths)];
}

function addObstacles(site: SiteBuilder, floor: string, figures: Figure[], notes: Notes): void {
  const { outlines, lines } = outlinesOf(figures, notes);
  const fences = lines.filter((line) => pathLength(line) >= FENCE.shortestMetres);
  for (const outline of outlines) site.add('obstacle', { floor, ...namedShape(outline) });
  for (const path of fences) site.add('wall', { floor, path, thickness: FENCE.thicknessMetres });
  notes.leftOut.add('stray lines', lines.length - fences.length);
}

function addFloor(site: SiteBuilder, floor: string, figuresOf: FiguresOf, labels: Label[], notes: Notes): void {
  const walls = solidWalls(figuresOf('wall'), figuresOf('window'), notes);
  const mixed = new Set(figuresOf('opening'));
  const openings = openingsIn(walls, figuresOf('door', 'opening'), (figure) => mixed.has(figure));
  const drawn = groundOf(figuresOf, notes);
  const ground: Outline[] = drawn.length > 0 ? drawn : apronAround(walls.flatMap(regionOf));
  if (drawn.length === 0)
    notes.repaired.add('areas of ground laid in and around the walls, as none is drawn', ground.length);
  for (const area of ground) site.add('area', { floor, ...namedShape(area) });
  addObstacles(site, floor, figuresOf('obstacle'), notes);
  addWalls(site, floor, walls, openings);
  for (const { points, name } of figuresOf('counter').filter(({ points }) => `${points[0]}` !== `${points.at(-1)}`))
    site.add('counter', { ...(name && { name }), floor, from: points[0], to: points[points.length - 1] });
  if (openings.length > 0) addRoomsAndEntrances(site, floor, labels, drawn.length === 0);
  const marks = { exit: figuresOf('exit'), start: figuresOf('start'), place: figuresOf('place') };
  addMarkedPlaces(site, floor, marks, labels, notes);
}

/** `isInMetres` is for a drawing that was projected from longitudes and latitudes. */
export function siteOfDrawing(drawing: Drawing, job: Job, isInMetres = false): Site {
  if (drawing.figures.length === 0) throw new InputError('nothing is drawn in it');
  const roles = settleRoles(job, guessRoles(drawing), PLAN_ROLES);
  const among =
    (figures: Figure[]): FiguresOf =>
    (...wanted) =>
      figures.filter(({ layer }) => wanted.includes(roles.get(layer) ?? 'ignore'));
  const raw = among(drawing.figures);
  const used = raw(...PLAN_ROLES.filter((role) => role !== 'ignore'));
  const shaping = raw('ground', 'outline', 'path', 'wall', 'window');
  if (used.length === 0 || (shaping.length === 0 && !job.options.into))
    throw new InputError('no layer is known to hold ground or walls. Give one that role');

  const bounds = boundsOf(used.flatMap(({ points, holes = [] }) => [...points, ...holes.flat()]));
  const evidence: Evidence = {
    bounds: shaping.length > 0 ? boundsOf(shaping.flatMap(({ points }) => points)) : bounds,
    stated: drawing.units,
    doorWidth: usualDoorWidth(raw('door', 'opening')),
    extent: drawing.isGeographic ? 'district' : raw('ground', 'path').length === 0 ? 'building' : 'site',
  };
  const scale = isInMetres ? 1 : settleUnits(job, evidence);
  const place = placing(job, bounds, scale);
  const figures = used.map((figure) => inMetres(figure, place, scale));
  const labels = drawing.labels.map((label) => ({ ...label, at: place(label.at) }));

  const site = new SiteBuilder();
  const levels = groundFirst(figures.map(({ level = 0 }) => level));
  site.map.floors = levels.map((level) => floorAtLevel(level));
  for (const [index, level] of levels.entries()) {
    job.progress(0.5 + (0.4 * index) / levels.length, 'Finding the ground');
    const here = figures.filter((figure) => (figure.level ?? 0) === level);
    addFloor(site, site.map.floors[index].id, among(here), labels, job.notes);
  }
  if (site.map.areas.length === 0 && !job.options.into)
    throw new InputError(
      'the lines on its layers of ground enclose nothing. If they are walls or paths, give them that role',
    );
  site.noteContents(job.notes);
  return site;
}
