/** From a drawing's figures to parts in metres, with the roles that names and the user give them. */
import { groupedBy } from '../../../common/grouping.ts';
import { InputError } from '../../../common/input-error.ts';
import { sumBy } from '../../../common/numbers.ts';
import { LAYER_ROLES, type LayerRole, type LineRole } from '../imported.ts';
import type { Job } from '../job.ts';
import { chooseRoles } from '../layers.ts';
import { type Evidence, settleUnits, sizeOf } from '../units.ts';
import {
  boundsOfFigures,
  type Drawing,
  edgesOf,
  lengthOfFigure,
  moved,
  type Part,
  thinned,
  withRole,
} from './drawing.ts';
import { usualWallAndRoom, weightedMedian } from './faces.ts';
import { guessRoles } from './roles.ts';
import { metresFrom } from './span.ts';
import { isPlainlyDoor, markSwings, radiusOf, swingsOf } from './swings.ts';

const PLAN_ROLES: LayerRole[] = (Object.keys(LAYER_ROLES) as LayerRole[]).filter((role) => role !== 'surface');
const CURVE_TOLERANCE_METRES = 0.003;
/** Screws and stitches can be most of a furnished plan's figures. */
const SMALLEST_FURNITURE_METRES = 0.02;
/** On layers of no known role, fewer swings than this may be anything. */
const FEWEST_UNNAMED_SWINGS = 3;

function inMetres(part: Part, scale: number): Part {
  const scaled = moved(part, ([x, y]) => [x * scale, y * scale]);
  if (part.isCurved) scaled.points = thinned(scaled.points, part.isClosed, CURVE_TOLERANCE_METRES);
  scaled.width = part.width && Math.min(part.width * scale, 100);
  return scaled;
}

function chooseLine(parts: Part[], { at, layer, role }: LineRole): void {
  const edges = edgesOf(parts.filter((part) => (layer === undefined ? !part.isHidden : part.layer === layer)));
  if (edges.length === 0)
    throw new InputError(`there is no line${layer === undefined ? '' : ` on the layer "${layer}"`}`);
  if (!PLAN_ROLES.includes(role)) throw new InputError(`its lines cannot have the role "${role}"`);
  const distances = edges.map((edge) => metresFrom(edge, at));
  const least = distances.reduce((a, b) => Math.min(a, b));
  // A line that is drawn twice is one line to the eye.
  for (const [index, { owner }] of edges.entries())
    if (distances[index] <= least * (1 + 1e-6) + 1e-9) Object.assign(owner, { role, isChosen: true });
}

/** Each arc counts by its size, so that handles count for little. */
function usualDoorWidth(parts: Part[]): number | undefined {
  const [named, unnamed] = [withRole(parts, 'door', 'opening'), withRole(parts, 'mixed', 'wall', 'window')].map(
    swingsOf,
  );
  const [sure, likely] = [named.filter(isPlainlyDoor), unnamed.filter(isPlainlyDoor)];
  const choices = [sure, named.length > 1 ? named : [], likely.length >= FEWEST_UNNAMED_SWINGS ? likely : []];
  const radii = (choices.find((swings) => swings.length > 0) ?? []).map(radiusOf).sort((a, b) => a - b);
  // A few vast arcs must not outweigh all the doors.
  const heaviest = radii[Math.floor(0.9 * radii.length)];
  return weightedMedian(radii.map((radius) => [radius, Math.min(radius, heaviest)]));
}

function evidenceOf(drawing: Drawing, parts: Part[]): Evidence {
  const [ground, walls] = [withRole(parts, 'ground', 'outline', 'path'), withRole(parts, 'wall', 'window')];
  const unnamed = withRole(parts, 'mixed');
  const shaping =
    [[...ground, ...walls], unnamed, parts.filter(({ role }) => role !== 'ignore'), parts].find(
      (some) => some.length > 0,
    ) ?? [];
  const isBuilding = !drawing.isGeographic && withRole(parts, 'ground', 'path').length === 0;
  return {
    bounds: boundsOfFigures(shaping),
    stated: drawing.units,
    doorWidth: usualDoorWidth(parts),
    ...(isBuilding && usualWallAndRoom(walls.length > 0 ? withRole(walls, 'wall') : unnamed)),
    extent: drawing.isGeographic ? 'district' : isBuilding ? 'building' : 'site',
  };
}

export function partsOf(
  drawing: Drawing,
  job: Job,
  isInMetres: boolean,
): { parts: Part[]; scale: number; chosenLayers: Set<string> } {
  const chosenLayers = chooseRoles(job, guessRoles(drawing), PLAN_ROLES);
  const roles = new Map(job.choices.layers.map(({ name, role }) => [name, role]));
  const parts = drawing.figures.map((figure): Part => {
    const role = roles.get(figure.layer) ?? 'ignore';
    return { ...figure, role, isHidden: role === 'ignore' && drawing.hiddenLayers.has(figure.layer) };
  });
  if (parts.every(({ isHidden }) => isHidden)) {
    const names = [...roles.keys()].slice(0, 10).join(', ');
    throw new InputError(
      `all its layers are switched off or frozen (${names}). Switch them on in CAD, or give them roles`,
    );
  }
  for (const line of job.options.lines ?? []) chooseLine(parts, line);
  markSwings(parts);
  const shown = parts.filter(({ isHidden }) => !isHidden);
  const scale = isInMetres ? 1 : settleUnits(job, evidenceOf(drawing, shown));
  const isSeen = (part: Part): boolean =>
    part.role !== 'furniture' || sizeOf(boundsOfFigures([part])) * scale > SMALLEST_FURNITURE_METRES;
  return { parts: shown.filter(isSeen).map((part) => inMetres(part, scale)), scale, chosenLayers };
}

/** A layer whose parts were nearly all sorted one way is shown with that role. The report tells what was left out. */
export function noteRoles(
  { choices, notes, options }: Job,
  parts: Part[],
  chosenLayers: Set<string>,
  hidden: Set<string>,
): void {
  const byLayer = groupedBy(parts, ({ layer }) => layer);
  for (const layer of choices.layers) {
    const own = byLayer.get(layer.name) ?? [];
    if (layer.role === 'ignore')
      notes.leftOut.addOne(
        hidden.has(layer.name) ? 'layers that are switched off or frozen' : 'layers with no role',
        layer.name,
      );
    else {
      const byRole = groupedBy(own, ({ role }) => role);
      for (const part of byRole.get('mixed') ?? [])
        notes.leftOut.addOne('lines that are no wall, door or furniture, on the layers', part.layer);
      for (const part of own.filter(({ role, isDashed }) => role === 'ignore' && isDashed))
        notes.leftOut.addOne('dashed lines, on the layers', part.layer);
      if (layer.role !== 'mixed' || chosenLayers.has(layer.name)) continue;
      const length = sumBy(own, lengthOfFigure);
      const whole = [...byRole].find(
        ([role, some]) => role !== 'ignore' && sumBy(some, lengthOfFigure) > 0.9 * length,
      )?.[0];
      if (byRole.has('wall')) notes.read.addOne('layers on which walls were found by their shape', layer.name);
      layer.role = whole ?? 'mixed';
    }
  }
  const furniture = withRole(parts, 'furniture');
  choices.hasFurniture = furniture.length > 0;
  if (!options.furnitureBlocks)
    for (const { layer } of furniture) notes.leftOut.addOne('figures of furniture, on the layers', layer);
}
