/** From a flat drawing in layers to a site. */
import type { Bounds } from '../../../common/geometry.ts';
import { InputError } from '../../../common/input-error.ts';
import type { Point } from '../../../scenario/map.ts';
import type { Job, Site } from '../job.ts';
import { fromFile } from '../revision.ts';
import { floorAtLevel, groundFirst, SiteBuilder } from '../site-builder.ts';
import { placing } from '../units.ts';
import { doubtAbout, doubtAboutOutlines, warningsAbout } from './doubts.ts';
import { boundsOfFigures, type Drawing, type Label, moved, type Part, withRole } from './drawing.ts';
import { findWalls } from './find-walls.ts';
import { addFloor } from './floor.ts';
import { noteRoles, partsOf } from './parts.ts';
import { cuttingsOf, sheetWith, shiftsOf } from './regions.ts';
import { addRooms } from './rooms.ts';
import { sourceViewOf } from './source-view.ts';
import { pickSymbols } from './symbols.ts';
import { refuseTangledLines, refuseTangledWalls } from './tangles.ts';

const hasGround = (parts: Part[]): boolean => withRole(parts, 'ground', 'outline', 'path').length > 0;
const isUsed = ({ role }: Part): boolean => role !== 'ignore' && role !== 'mixed';

const shiftedBy =
  ([east, north]: Point) =>
  ([x, y]: Point): Point => [x + east, y + north];

function sortByShape(parts: Part[], isGeographic = false): void {
  if (hasGround(parts)) return;
  if (!isGeographic) findWalls(parts);
  else if (withRole(parts, 'wall').length === 0) for (const part of withRole(parts, 'mixed')) part.role = 'outline';
}

/** `isInMetres` is for a drawing that was projected from longitudes and latitudes. */
export function siteOfDrawing(drawing: Drawing, job: Job, isInMetres = false): Site {
  if (drawing.figures.length === 0) throw new InputError('nothing is drawn in it');
  const { options, choices, notes } = job;
  job.progress(0.3, 'Sorting the lines');
  const { parts, scale, chosenLayers } = partsOf(drawing, job, isInMetres);
  const labels = drawing.labels
    .filter(({ layer }) => !drawing.hiddenLayers.has(layer) || hasGround(parts))
    .map((label): Label => ({ ...label, at: [label.at[0] * scale, label.at[1] * scale] }));
  if (!drawing.isGeographic) {
    refuseTangledLines(parts);
    pickSymbols(parts);
  }
  const cuttings = cuttingsOf({ parts, labels }, scale, job, !drawing.isGeographic && !hasGround(parts));
  for (const cutting of cuttings) sortByShape(cutting.parts, drawing.isGeographic);
  const sorted = cuttings.flatMap((cutting) => cutting.parts);
  noteRoles(job, sorted, chosenLayers, drawing.hiddenLayers);
  const { minX, minY } = boundsOfFigures(sorted.some(isUsed) ? sorted.filter(isUsed) : parts);
  const origin: Point = [Math.round(minX), Math.round(minY)];
  if (options.withSource) choices.source = sourceViewOf(sheetWith(parts, cuttings), choices.layers, scale, origin);
  if (choices.sheetQuestion) throw new InputError(choices.sheetQuestion);
  if (!sorted.some(isUsed) || (!hasGround(sorted) && withRole(sorted, 'wall', 'window').length === 0 && !options.into))
    throw new InputError('no layer is known to hold ground or walls. Give one that role');

  if (!drawing.isGeographic) refuseTangledWalls(sorted);
  const shifts = shiftsOf(cuttings, notes);
  const place = placing(
    job,
    boundsOfFigures(
      cuttings.flatMap(({ parts }, index) => parts.filter(isUsed).map((part) => moved(part, shiftedBy(shifts[index])))),
    ),
    1,
  );
  const site = new SiteBuilder();
  const levels =
    cuttings.length > 1 ? [...cuttings.keys()] : groundFirst(sorted.filter(isUsed).map(({ level = 0 }) => level));
  site.map.floors = levels.map((level) => floorAtLevel(level));
  const storeys = levels.map((level, index) => {
    job.progress(0.5 + (0.4 * index) / levels.length, 'Finding the ground');
    const cut = Math.min(index, cuttings.length - 1);
    const onMap = (point: Point): Point => place(shiftedBy(shifts[cut])(point));
    const own = cuttings[cut].parts.filter(
      (part) => part.role !== 'ignore' && (cuttings.length > 1 || (part.level ?? 0) === level),
    );
    const storey = {
      floor: site.map.floors[index].id,
      parts: own
        .filter(({ role, arcs }) => role !== 'furniture' || options.furnitureBlocks || arcs?.length)
        .map((part) => moved(part, onMap)),
      labels: cuttings[cut].labels.map((label) => ({ ...label, at: onMap(label.at) })),
      isUpstairs: cut > 0,
    };
    return {
      ...addFloor(site, storey, options.furnitureBlocks ?? false, notes),
      shift: onMap(origin),
      within: cuttings[cut].within,
    };
  });
  if (site.map.areas.length === 0 && !options.into)
    throw new InputError(
      'the lines on its layers of ground enclose nothing. If they are walls or paths, give them that role',
    );
  const hasRooms = storeys.some(({ isLaid, shell }) => isLaid || shell.doors.length > 0);
  const access = hasRooms ? addRooms(site, storeys, notes) : undefined;
  const isOutlined = !drawing.isGeographic && withRole(sorted, 'outline').some(({ layer }) => !chosenLayers.has(layer));
  choices.doubt = isOutlined ? doubtAboutOutlines(site.map.areas) : access && doubtAbout(storeys, access, job);
  choices.warnings = access && warningsAbout(storeys, access);
  const onSheet = (box: Bounds): Bounds => ({
    minX: box.minX - origin[0],
    minY: box.minY - origin[1],
    maxX: box.maxX - origin[0],
    maxY: box.maxY - origin[1],
  });
  if (choices.source)
    choices.source.floors = storeys.map(({ shift, within }, index) => ({
      shift,
      within: within && onSheet(within),
      cutOff: access?.cutOff[index] ?? [],
    }));
  site.noteContents(notes);
  return drawing.isGeographic ? site : fromFile(site, job.file.name);
}
