/** From a building model to floors, connectors, rooms and entrances. */
import { areaOf } from '../../../common/geometry.ts';
import { InputError } from '../../../common/input-error.ts';
import { roundedTo } from '../../../common/numbers.ts';
import {
  intersect,
  offset,
  polygonsOf,
  type Region,
  regionOf,
  simplify,
  subtract,
  unite,
} from '../../../ground/region.ts';
import type { Floor } from '../../../scenario/map.ts';
import { holds } from '../inner-point.ts';
import type { Job, Site } from '../job.ts';
import { closed, uniteMany } from '../mesh/faces.ts';
import { emptyCutOffRooms, reachedFrom } from '../reach.ts';
import type { Notes } from '../report.ts';
import { floorAtLevel, SiteBuilder } from '../site-builder.ts';
import { type Doorway, doorwayOf, passageOf } from './doorways.ts';
import type { BuildingModel } from './elements.ts';
import { type Flights, flightsOf } from './flights.ts';
import { MappedFloor } from './floors.ts';
import { guessedDoorways } from './guessed-doors.ts';
import { type Level, levelsOf, nearestLevel } from './levels.ts';
import { liftsOf } from './lifts.ts';
import { type Outdoors, type OuterDoor, outdoorsOf } from './outdoors.ts';
import { filled, planOf, regionOfAll, roomsAmong, type StoreyPlan, stairsAt } from './storey-plan.ts';
import { dropEmptyFloors, withoutRoofs } from './unreached.ts';

const APRON_METRES = 2.5;
/** The ground outside bridges bays, and gaps between buildings, up to twice this wide. */
const BRIDGE_METRES = 6;
/** Thresholds and window frames stand out by less. */
const BUMP_METRES = 0.4;
const SMALLEST_COURTYARD_SQUARE_METRES = 30;
const DOORSTEP_METRES = 1.5;
/** A door this little above the street may have steps that the model lacks. */
const HIGHEST_DOORSTEP_METRES = 2;
const DOOR = { narrowestMetres: 0.45, lowestMetres: 0.7, sillMetres: 0.8 };
const FLIGHT_METRES = { narrowest: 0.6, widest: 20 };

interface Storey {
  plan: StoreyPlan;
  outdoors: Outdoors;
}

function doorwaysByLevel(
  building: BuildingModel,
  levels: Level[],
  flights: Flights,
  notes: Notes,
): Map<Level, Doorway[]> {
  const byLevel = new Map(levels.map((level): [Level, Doorway[]] => [level, []]));
  if (building.doors.length === 0 && !building.obstructions.some(({ kind }) => kind === 'Wall')) {
    for (const level of levels) {
      const doorways = guessedDoorways(
        roomsAmong(level.spaces),
        stairsAt(level, flights),
        level === nearestLevel(levels, 0, Infinity),
      );
      notes.repaired.add('doors guessed, since the model has only spaces', doorways.length);
      byLevel.set(level, doorways);
    }
  }
  for (const door of building.doors) {
    const [doorway, level] = [doorwayOf(door), nearestLevel(levels, door.bottom, DOOR.sillMetres)];
    if (doorway.lengthMetres < DOOR.narrowestMetres || door.top - door.bottom < DOOR.lowestMetres)
      notes.leftOut.addOne('hatches, and doors too small to pass', door.label);
    else if (level) byLevel.get(level)?.push(doorway);
    else notes.leftOut.addOne('doors at the height of no floor', door.label);
  }
  return byLevel;
}

/** Of the levels with outer doors, the one nearest to the model's zero. */
function streetOf(storeys: Storey[]): Storey {
  const tests = [
    ({ outdoors }: Storey) => outdoors.doors.length > 0,
    ({ plan }: Storey) => plan.doorways.length + plan.rooms.length > 0,
  ];
  const candidates = tests.map((test) => storeys.filter(test)).find(({ length }) => length > 0) ?? storeys;
  return candidates.reduce((best, each) =>
    Math.abs(each.plan.level.height) < Math.abs(best.plan.level.height) ? each : best,
  );
}

/** The others lead to balconies and roofs. On a slope, a building has its foot on several levels. */
function doorsToStreet(storey: Storey, street: Storey, storeys: Storey[]): OuterDoor[] {
  const { height } = storey.plan.level;
  if (height < street.plan.level.height + HIGHEST_DOORSTEP_METRES) return storey.outdoors.doors;
  const below = storeys
    .filter(({ plan }) => plan.level.height <= height - HIGHEST_DOORSTEP_METRES)
    .flatMap(({ plan }) => polygonsOf(offset(filled(plan.ground), 3)));
  return storey.outdoors.doors.filter(({ inside }) => !below.some((piece) => holds(piece, inside)));
}

function apronOf({ plan, outdoors }: Storey, { flights }: Flights): Region {
  const stairs = flights.filter(({ ends }) => ends.some(({ level }) => level === plan.level));
  const house = unite([plan.ground, plan.enclosure]);
  const outline = simplify(filled(unite([house, ...stairs.map(({ treads }) => regionOfAll(treads))])), BUMP_METRES);
  const around = filled(closed(offset(outline, APRON_METRES), BRIDGE_METRES));
  // It fills courtyards, but no stairwell.
  const wells = polygonsOf(subtract(filled(house), [...house, ...outdoors.region]));
  const shafts = wells.filter((well) => areaOf(well) < SMALLEST_COURTYARD_SQUARE_METRES).flatMap(regionOf);
  return subtract(around, [...plan.voids, ...shafts]);
}

function doorstepsOf({ plan, outdoors }: Storey, doors: OuterDoor[]): Region {
  const steps = uniteMany(doors.map(({ doorway }) => offset(passageOf(doorway, DOORSTEP_METRES), BUMP_METRES)));
  return subtract(intersect(steps, offset(outdoors.region, BUMP_METRES)), plan.voids);
}

function floorsFor(storeys: Storey[], street: Storey): Floor[] {
  return storeys.map(({ plan: { level } }, index) => {
    const floor = floorAtLevel(index - storeys.indexOf(street), roundedTo(level.height - street.plan.level.height, 2));
    return { ...floor, name: level.name ?? floor.name };
  });
}

function addFlights(
  site: SiteBuilder,
  { flights, stranded }: Flights,
  floors: Map<Level, MappedFloor>,
  notes: Notes,
): void {
  for (const { kind, widthMetres, ends, treads } of flights) {
    const stops = ends.flatMap((end) => {
      const floor = floors.get(end.level);
      const at = floor?.spotAt(end);
      return floor && at ? [{ floor: floor.id, at }] : [];
    });
    const { label } = ends[0].tread.climb;
    const width = roundedTo(Math.min(FLIGHT_METRES.widest, Math.max(FLIGHT_METRES.narrowest, widthMetres)), 2);
    if (stops.length < 2) stranded.push(treads);
    else site.add('connector', { kind: kind === 'ramp' ? kind : 'stairs', width, stops });
    if (kind === 'escalator') notes.repaired.addOne('escalators taken as stairs, since IFC gives no direction', label);
  }
  for (const [{ climb }] of stranded) notes.leftOut.addOne('stairs and ramps that join no two floors', climb.label);
}

function addLifts(site: SiteBuilder, building: BuildingModel, floors: Map<Level, MappedFloor>, notes: Notes): void {
  for (const { element, stops: wanted } of liftsOf(
    building,
    [...floors.values()].map(({ plan }) => plan),
  )) {
    const stops = wanted.flatMap(({ level, at: point }) => {
      const floor = floors.get(level);
      const at = floor?.spotNear(point);
      return floor && at ? [{ floor: floor.id, at }] : [];
    });
    if (stops.length > 1) site.add('connector', { ...(element.name && { name: element.name }), kind: 'lift', stops });
    else notes.leftOut.addOne('lifts that join no two floors', element.label);
  }
}

export function siteOfBuilding(given: BuildingModel, job: Job): Site {
  const { notes, progress } = job;
  const { levels, climbs, roofs } = levelsOf(given);
  if (levels.length === 0)
    throw new InputError(
      'it has no spaces and no floor slabs, so nothing to walk on. Export it with its rooms or floors',
    );
  const building = { ...given, climbs: [...given.climbs, ...climbs], roofs: [...given.roofs, ...roofs] };
  notes.leftOut.add('roofs', building.roofs.length);
  const flights = flightsOf(building.climbs, levels);
  const doorways = doorwaysByLevel(building, levels, flights, notes);
  const storeys = levels.map((level, done) => {
    progress(0.6 + (0.2 * done) / levels.length, 'Drawing the floors');
    const plan = planOf(level, doorways.get(level) ?? [], { building, levels, flights });
    return { plan, outdoors: outdoorsOf(plan) };
  });
  const street = streetOf(storeys);
  const site = new SiteBuilder();
  const floors = floorsFor(storeys, street);
  site.map.floors = [floors[storeys.indexOf(street)], ...floors.filter((_, index) => storeys[index] !== street)];
  const mapped = new Map(
    storeys.map((storey, index) => {
      progress(0.8 + (0.1 * index) / levels.length, 'Finding the ways out');
      const [doors, isStreet] = [doorsToStreet(storey, street, storeys), storey === street];
      const plan = isStreet ? storey.plan : withoutRoofs(storey.plan, building, flights, notes);
      const outside = isStreet ? apronOf(storey, flights) : doorstepsOf(storey, doors);
      const floor = new MappedFloor(site, floors[index].id, plan, storey.outdoors, outside);
      floor.addEntrances(
        doors.map((door) => door.outside),
        isStreet,
      );
      return [plan.level, floor];
    }),
  );
  addFlights(site, flights, mapped, notes);
  addLifts(site, building, mapped, notes);
  const entrances = [...site.places];
  const isReached = reachedFrom(site, entrances);
  for (const floor of mapped.values()) floor.addRooms(isReached, notes);
  dropEmptyFloors(
    site,
    (id) => [...mapped.values()].some((floor) => floor.id === id && floor.plan.rooms.length > 0),
    notes,
  );
  if (entrances.length > 0) emptyCutOffRooms(site, isReached, job);
  else job.choices.warnings = ['No door or opening leads outdoors, so the building has no entrance.'];
  site.noteContents(notes);
  return site;
}
