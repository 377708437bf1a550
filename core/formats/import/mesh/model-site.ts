/** From a 3D model to floors, stairs, ramps and places. */

import { boundsOf } from '../../../common/geometry.ts';
import { InputError } from '../../../common/input-error.ts';
import { sumBy } from '../../../common/numbers.ts';
import { offset, polygonsOf, simplify, unite } from '../../../ground/region.ts';
import type { Floor } from '../../../scenario/map.ts';
import { Doorsteps } from '../doorsteps.ts';
import type { Layer } from '../imported.ts';
import { middleOf } from '../inner-point.ts';
import type { Job, Site } from '../job.ts';
import { countsOf, settleRoles } from '../layers.ts';
import type { Notes } from '../report.ts';
import { floorAtLevel, SiteBuilder, shapeOf } from '../site-builder.ts';
import { placing, settleUnits } from '../units.ts';
import { doorLeavesAmong } from './door-leaves.ts';
import { flat } from './faces.ts';
import { isDoorName, stemOf, typeInName } from './group-names.ts';
import { type Model3d, normalOf, type Triangle } from './model.ts';
import { patchesOf } from './patches.ts';
import { type Flight, type Storey, storeysOf, TOUCH_METRES } from './storeys.ts';

const FARTHEST_METRES = 25;
const NARROWEST_FLIGHT_METRES = 0.6;

type Level = { floor: Floor; doorsteps: Doorsteps };

const cornersOf = (triangles: Triangle[]): Triangle['corners'][number][] => triangles.flatMap(({ corners }) => corners);

/** Up is the way in which much faces and little extends. */
function likelyUp(triangles: Triangle[]): 'y' | 'z' {
  const { minX, minY, maxX, maxY } = boundsOf(cornersOf(triangles).map(([, y, z]) => [y, z]));
  const facing = (axis: number): number => sumBy(triangles, ({ corners }) => Math.abs(normalOf(corners)[axis]));
  return facing(2) * (maxX - minX) > facing(1) * (maxY - minY) ? 'z' : 'y';
}

/** In metres, with z up. */
function upright(model: Model3d, triangles: Triangle[], job: Job): Triangle[] {
  const up = job.options.up ?? model.up ?? likelyUp(triangles);
  job.choices.up = up;
  const moved = (list: Triangle[], move: (x: number, y: number, z: number) => number[]): Triangle[] =>
    list.map(({ corners, group }) => ({
      corners: corners.map((corner) => move(...corner)) as Triangle['corners'],
      group,
    }));
  const turned = up === 'z' ? triangles : moved(triangles, (x, y, z) => [x, -z, y]);
  const bounds = boundsOf(cornersOf(turned).map(flat));
  const scale = settleUnits(job, { bounds, stated: model.units });
  const place = placing(job, bounds, scale);
  if (cornersOf(turned).some(([, , z]) => Math.abs(z * scale) > 10_000))
    throw new InputError('it reaches more than 10 km up or down, the limit');
  return moved(turned, (x, y, z) => [...place([x, y]), z * scale]);
}

function guessedRoles(triangles: Triangle[]): Layer[] {
  return [...countsOf(triangles.map(({ group }) => group))].map(([name, figures]) => ({
    name,
    figures,
    role: typeInName(name) ? 'place' : isDoorName(name) ? 'ignore' : 'surface',
  }));
}

function addStoreys(site: SiteBuilder, storeys: Storey[]): Map<Storey, Level> {
  const nearestToZero = Math.min(...storeys.map(({ elevation }) => Math.abs(elevation)));
  const groundIndex = storeys.findIndex(({ elevation }) => Math.abs(elevation) === nearestToZero);
  return new Map(
    storeys.map((storey, index) => {
      const floor = floorAtLevel(index - groundIndex, storey.elevation);
      site.map.floors.splice(index === groundIndex ? 0 : index, 0, floor);
      const joined = offset(
        offset(unite(storey.patches.map(({ region }) => region)), TOUCH_METRES / 2),
        -TOUCH_METRES / 2,
      );
      const pieces = polygonsOf(simplify(joined, 0.01));
      for (const piece of pieces) site.add('area', { floor: floor.id, ...shapeOf(piece) });
      return [storey, { floor, doorsteps: new Doorsteps(pieces) }];
    }),
  );
}

function addFlights(site: SiteBuilder, flights: Flight[], levels: Map<Storey, Level>): void {
  for (const { kind, widthMetres, stops: wanted } of flights) {
    const stops = wanted.flatMap(({ storey, at }) => {
      const level = levels.get(storey);
      const doorstep = level?.doorsteps.nearest(at, FARTHEST_METRES);
      return level && doorstep ? [{ floor: level.floor.id, at: doorstep.at }] : [];
    });
    const width = Math.max(NARROWEST_FLIGHT_METRES, Math.round(widthMetres * 10) / 10);
    if (stops.length === 2) site.add('connector', { kind, width, stops });
  }
}

/** On the floor that the group stands on, as near to its middle as the ground comes. */
function addPlace(site: SiteBuilder, name: string, triangles: Triangle[], levels: Level[], notes: Notes): void {
  const corners = cornersOf(triangles);
  const foot = corners.reduce((low, [, , z]) => Math.min(low, z), Infinity);
  const [{ floor, doorsteps }] = [...levels].sort(
    (a, b) => Math.abs(a.floor.elevation - foot) - Math.abs(b.floor.elevation - foot),
  );
  const { minX, maxX } = boundsOf(corners.map(flat));
  const at = doorsteps.nearest(middleOf(corners.map(flat)), FARTHEST_METRES + maxX - minX)?.at;
  if (at) site.addPlace({ name, type: typeInName(name) ?? stemOf(name), floor: floor.id, at });
  else notes.leftOut.addOne('places far from the ground', name);
}

/** A layer that the user gave a role keeps it. */
function withoutDoorLeaves(triangles: Triangle[], { options, notes }: Job): Triangle[] {
  const chosen = new Set(options.roles?.map(([layer]) => layer));
  const leaves = doorLeavesAmong(triangles).filter(([{ group }]) => !chosen.has(group) && !typeInName(group));
  for (const [{ group }] of leaves) notes.repaired.addOne('shut doors, known by their shape and opened', group);
  const open = new Set(leaves.flat());
  return triangles.filter((triangle) => !open.has(triangle));
}

export function siteOfModel(model: Model3d, job: Job): Site {
  const roles = settleRoles(job, guessedRoles(model.triangles), ['surface', 'place', 'ignore']);
  const used = model.triangles.filter(({ group }) => roles.get(group) !== 'ignore');
  if (used.length === 0) throw new InputError('it holds no faces');
  job.notes.read.add('triangles', used.length);
  const triangles = withoutDoorLeaves(upright(model, used, job), job);
  const { storeys, flights } = storeysOf(patchesOf(triangles, job.progress), job.notes);
  if (storeys.length === 0) throw new InputError('it has no surface to walk on. Check which axis is up');

  const site = new SiteBuilder();
  const levels = addStoreys(site, storeys);
  addFlights(site, flights, levels);
  const places = new Map(
    [...roles].flatMap(([name, role]) => (role === 'place' ? [[name, [] as Triangle[]] as const] : [])),
  );
  for (const triangle of triangles) places.get(triangle.group)?.push(triangle);
  for (const [name, own] of places) addPlace(site, name, own, [...levels.values()], job.notes);
  site.noteContents(job.notes);
  return site;
}
