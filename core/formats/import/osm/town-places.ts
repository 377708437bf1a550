/** Shops, schools, homes and workplaces, each with a door on the ground. */

import { pointBetween } from '../../../common/geometry.ts';
import { sumBy } from '../../../common/numbers.ts';
import type { Polygon } from '../../../ground/types.ts';
import type { Point } from '../../../scenario/map.ts';
import type { Place } from '../../../scenario/scenario.ts';
import { checkedHours } from '../checked-hours.ts';
import { type Doorstep, Doorsteps } from '../doorsteps.ts';
import { areaOfAll } from '../inner-point.ts';
import type { KnownType } from '../place-types.ts';
import type { Notes } from '../report.ts';
import { PolygonIndex } from '../segment-index.ts';
import type { Tags } from './extract.ts';
import type { Feature, Features, PointFeature, ShapeFeature } from './features.ts';
import { finderOf, type Sited, sizedPlaces } from './place-sizes.ts';
import { buildingUseOf, placeNameOf, placeTypeOf } from './place-tags.ts';
import { isOpenToWalkers } from './way-tags.ts';

interface Candidate {
  type: KnownType;
  feature: PointFeature | ShapeFeature;
}

interface TownSite {
  features: Features;
  buildings: ShapeFeature[];
  /** The main ground, at street level. */
  streets: Polygon[];
  country?: string;
  /** What is a place indoors already. */
  placed?: Set<Tags>;
}

/** A home behind a private drive still has a way out, and a shop deep in a mall a way in. */
const FARTHEST_DOOR_METRES = { home: 80, other: 150 };
const FARTHEST_ENTRANCE_METRES = 12;
/** Smaller buildings of no stated use are sheds. */
const SMALLEST_HOME_SQUARE_METRES = 35;
const SMALLEST_OFFICE_SQUARE_METRES = 300;
const DISTRICT_METRES = 200;
const LEAST_BUSINESS_MAJORITY = 3;
/** Many people come to these at once, so their doors are not put in a passage or on a narrow path. */
const BUSY_TYPES: KnownType[] = ['school', 'supermarket', 'mall'];
const BUSY_STREET_METRES = 4;
const BUSY_DETOUR_METRES = 40;

const footprintOf = ({ shapes }: ShapeFeature): number => areaOfAll(shapes);

/** A large building of no stated use is a workplace where more of its neighbours are for work or trade than for living. */
function businessTest(buildings: ShapeFeature[]): (building: ShapeFeature) => boolean {
  const cornerOf = ({ vertices }: ShapeFeature): Point => vertices[0].at;
  const isBare = ({ tags }: ShapeFeature): boolean => tags.get('building') === 'yes';
  const voteOf = ({ tags }: ShapeFeature): number =>
    tags.get('building') === 'retail' || buildingUseOf(tags) === 'workplace'
      ? 1
      : buildingUseOf(tags) === 'home'
        ? -1
        : 0;
  const statedNear = finderOf(
    buildings.filter((building) => !isBare(building)),
    cornerOf,
  );
  return (building) =>
    isBare(building) &&
    footprintOf(building) >= SMALLEST_OFFICE_SQUARE_METRES &&
    sumBy(statedNear(cornerOf(building), DISTRICT_METRES), voteOf) >= LEAST_BUSINESS_MAJORITY;
}

function candidatesOf({ features, buildings, placed }: TownSite): Candidate[] {
  const tagged = [...features.points(placeTypeOf), ...features.shapes(placeTypeOf)].flatMap((feature) => {
    const type = placeTypeOf(feature.tags);
    return type && !placed?.has(feature.tags) ? [{ type, feature }] : [];
  });
  const hasSchool = tagged.some(({ type }) => type === 'school');
  const isBusiness = businessTest(buildings);
  const byUse = buildings.flatMap((feature) => {
    const use = placeTypeOf(feature.tags) ? undefined : buildingUseOf(feature.tags);
    const type = use === 'home' && isBusiness(feature) ? 'workplace' : use;
    const isShed = type === 'home' && footprintOf(feature) < SMALLEST_HOME_SQUARE_METRES;
    // A school's buildings lie in grounds that are tagged as the school.
    return !type || isShed || (type === 'school' && hasSchool) ? [] : [{ type, feature }];
  });
  return [...tagged, ...byUse];
}

function middlesOfWalls({ shapes }: ShapeFeature): Point[] {
  return shapes.flatMap(({ outline }) =>
    outline.map((from, at) => pointBetween(from, outline[(at + 1) % outline.length])),
  );
}

class DoorFinder {
  private readonly features: Features;
  private readonly doorsteps: Doorsteps;

  private readonly buildings: PolygonIndex<Polygon & { feature: ShapeFeature }>;

  constructor({ features, buildings, streets }: TownSite) {
    this.features = features;
    this.doorsteps = new Doorsteps(streets);

    this.buildings = new PolygonIndex(
      buildings.flatMap((feature) => feature.shapes.map((shape) => ({ ...shape, feature }))),
    );
  }

  doorOf({ type, feature }: Candidate): Point | undefined {
    const reach = FARTHEST_DOOR_METRES[type === 'home' ? 'home' : 'other'];
    const door = 'shapes' in feature ? this.doorOfOutline(feature, reach) : this.doorOfPoint(feature, reach);
    if (!door || !BUSY_TYPES.includes(type)) return door?.at;
    const middle = this.doorsteps.nearest(door.at, BUSY_DETOUR_METRES, BUSY_STREET_METRES / 2);
    return middle && middle.metres > BUSY_STREET_METRES ? this.doorsteps.nearestTo([middle.at], reach)?.at : door.at;
  }

  buildingOf({ feature }: Candidate): ShapeFeature | undefined {
    if ('shapes' in feature) return feature.tags.has('building') ? feature : undefined;
    return this.buildings.holding(feature.at)[0]?.feature;
  }

  private entrancesOf({ vertices }: ShapeFeature, kinds: string[]): Point[] {
    return vertices.flatMap(({ node, at }) =>
      kinds.includes(this.features.tagsOfNode(node)?.get('entrance') ?? '') ? [at] : [],
    );
  }

  private doorOfOutline(feature: ShapeFeature, reachMetres: number): Doorstep | undefined {
    return (
      this.doorsteps.nearestTo(this.entrancesOf(feature, ['main']), FARTHEST_ENTRANCE_METRES) ??
      this.doorsteps.nearestTo(this.entrancesOf(feature, ['yes', 'home', 'staircase']), FARTHEST_ENTRANCE_METRES) ??
      this.doorsteps.nearestTo(middlesOfWalls(feature), reachMetres)
    );
  }

  /** A point deep in a building is entered by that building's door, and not from the nearest back yard. */
  private doorOfPoint({ at }: PointFeature, reachMetres: number): Doorstep | undefined {
    const direct = this.doorsteps.nearest(at, reachMetres);
    const [building] = (direct?.metres ?? reachMetres) > FARTHEST_ENTRANCE_METRES ? this.buildings.holding(at) : [];
    return (building && this.doorOfOutline(building.feature, reachMetres)) ?? direct;
  }
}

const labelOf = ({ id, tags }: Feature): string => placeNameOf(tags) ?? id.replace('-', ' ');

export function townPlaces(site: TownSite, notes: Notes): Place[] {
  const finder = new DoorFinder(site);
  const sited = candidatesOf(site).flatMap((candidate): Sited[] => {
    const { type, feature } = candidate;
    if (type === 'toilets' && !isOpenToWalkers(feature.tags)) return [];
    const at = finder.doorOf(candidate);
    if (!at) {
      notes.leftOut.addOne('places far from any connected street', labelOf(feature));
      return [];
    }
    const name = placeNameOf(feature.tags);
    // An office's hours are those for its callers, and must not lock its staff out.
    const text = type === 'home' || type === 'workplace' ? undefined : feature.tags.get('opening_hours');
    const hours = checkedHours(text, labelOf(feature), notes, site.country);
    const place = { id: `${type}-${feature.id}`, ...(name && { name }), type, at, ...hours };
    return [{ place, tags: feature.tags, building: finder.buildingOf(candidate) }];
  });
  return sizedPlaces(sited);
}
