/** How strongly places draw people, and how big workplaces and stops are. Every figure is an assumption. */
import Flatbush from 'flatbush';
import { clamp, sumBy } from '../../../common/numbers.ts';
import type { Point } from '../../../scenario/map.ts';
import type { Place } from '../../../scenario/scenario.ts';
import { areaOfAll } from '../inner-point.ts';
import type { Tags } from './extract.ts';
import type { ShapeFeature } from './features.ts';

export interface Sited {
  place: Place;
  tags: Tags;
  /** The one that it is, or lies in. */
  building?: ShapeFeature;
}

const byValue = (figures: [figure: number, values: string][]): Map<string, number> =>
  new Map(figures.flatMap(([figure, values]) => values.split(' ').map((value) => [value, figure])));

/** Beside an ordinary place of its type, by the value of `shop`, `amenity` or `tourism`. */
const PULL_OF_KIND = byValue([
  [20, 'mall'],
  [8, 'department_store'],
  [4, 'supermarket'],
  [2, 'clothes chemist variety_store electronics museum cinema food_court'],
  [1.5, 'shoes books cosmetics perfumery sports toys fast_food'],
  [0.5, 'jewelry optician furniture interior_decoration second_hand bicycle computer art antiques gallery atm'],
  [0.3, 'hairdresser beauty massage tattoo tailor locksmith shoe_repair laundry dry_cleaning copyshop travel_agency'],
  [0.3, 'hearing_aids medical_supply funeral_directors car car_repair kitchen pawnbroker doctors dentist'],
]);
const SHOPS = ['shop', 'mall'];
const EATERIES = ['cafe', 'restaurant', 'bar'];
const CHOSEN = [...SHOPS, ...EATERIES, 'supermarket', 'bakery', 'butcher', 'culture'];
const SERVICES = ['pharmacy', 'post-office', 'bank', 'atm', 'doctor'];
const ORDINARY_SQUARE_METRES = 150;
const NEIGHBOUR_METRES = 100;
/** Shops and eateries within that distance of an ordinary one. */
const ORDINARY_NEIGHBOURS = 20;

const SQUARE_METRES_A_WEIGHT = 100;
const STOREY_METRES = 3.5;
const MOST_WEIGHT = { home: 40, workplace: 600 };
/** Staff on a floor, beside an office's, by the value of `building` or `tourism`. */
const STAFF_OF_KIND = byValue([
  [0.5, 'industrial'],
  [0.2, 'hotel warehouse'],
]);
/** One tenant does not fill a tower. */
const MOST_TENANT_WEIGHT = 10;

/** Beside a bus stop, by the value of `railway` or `amenity`. */
const SIZE_OF_STOP = byValue([
  [30, 'station subway_entrance'],
  [10, 'halt'],
  [5, 'bus_station ferry_terminal'],
  [2, 'tram_stop'],
]);
/** A station's entrances and halls within this distance share its passengers. */
const STATION_METRES = 200;
const CATCHMENT_METRES = 300;

const rounded = (value: number): number => Math.max(0.1, Number(value.toPrecision(2)));
const figureOf = (figures: Map<string, number>, tags: Tags, ...keys: string[]): number =>
  keys.map((key) => figures.get(tags.get(key)?.split(';')[0] ?? '')).find(Boolean) ?? 1;

export function finderOf<Thing>(things: Thing[], at: (thing: Thing) => Point): (to: Point, metres: number) => Thing[] {
  if (things.length === 0) return () => [];
  const index = new Flatbush(things.length);
  for (const [x, y] of things.map(at)) index.add(x, y);
  index.finish();
  return ([x, y], metres) => index.neighbors(x, y, Infinity, metres).map((found) => things[found]);
}

function storeysOf(tags: Tags): number {
  const stated = [Number(tags.get('building:levels')), Number.parseFloat(tags.get('height') ?? '') / STOREY_METRES];
  return stated.find((storeys) => storeys >= 1 && storeys <= 200) ?? (tags.get('building') === 'apartments' ? 4 : 2);
}

function floorWeightOf({ place, tags, building }: Sited, tenants: number): number | undefined {
  if (!building) return undefined;
  const whole = (areaOfAll(building.shapes) * storeysOf(building.tags)) / SQUARE_METRES_A_WEIGHT;
  const weight =
    place.type === 'home'
      ? Math.min(MOST_WEIGHT.home, whole)
      : figureOf(STAFF_OF_KIND, tags, 'tourism', 'building') *
        (building.tags === tags
          ? Math.min(MOST_WEIGHT.workplace, whole)
          : Math.min(MOST_TENANT_WEIGHT, whole / tenants));
  return Math.max(0.1, Math.round(weight * 10) / 10);
}

function attractionOf({ place, tags, building }: Sited, tenants: number, neighbours: number): number {
  const kind = figureOf(PULL_OF_KIND, tags, 'shop', 'amenity', 'tourism');
  if (SERVICES.includes(place.type)) return kind;
  const squareMetres = building ? areaOfAll(building.shapes) / tenants : ORDINARY_SQUARE_METRES;
  // The kind of a mall or a department store says that it is large, and a small shop may lie in a large building.
  const size = kind >= 4 ? 1 : clamp(Math.sqrt(squareMetres / ORDINARY_SQUARE_METRES), 0.7, 1.5);
  const setting = size * Math.sqrt(neighbours / ORDINARY_NEIGHBOURS);
  // Its seats limit what a good address can bring an eatery.
  return rounded(kind * (EATERIES.includes(place.type) ? Math.sqrt(setting) : setting));
}

/** A stop is as busy as its kind, and the root of what there is to go to around it. */
function withStopSizes(sited: Sited[]): Place[] {
  const goals = sited.map(({ place }) => place).filter(({ type }) => [...CHOSEN, 'workplace'].includes(type));
  const stops = sited.filter(({ place }) => place.type === 'stop' || place.type === 'station');
  const goalsNear = finderOf(goals, ({ at }) => at);
  const stationsNear = finderOf(
    stops.filter(({ place }) => place.type === 'station'),
    ({ place }) => place.at,
  );
  const pullOf = ({ attraction, weight = 1 }: Place): number => attraction ?? weight / 10;
  const catchments = new Map(
    stops.map(({ place }) => [place, Math.sqrt(1 + sumBy(goalsNear(place.at, CATCHMENT_METRES), pullOf))]),
  );
  const usual = sumBy([...catchments.values()], (catchment) => catchment) / stops.length;
  return sited.map(({ place, tags }) => {
    const catchment = catchments.get(place);
    if (catchment === undefined) return place;
    const sharers = place.type === 'station' ? stationsNear(place.at, STATION_METRES).length : 1;
    const weight = rounded((figureOf(SIZE_OF_STOP, tags, 'railway', 'amenity') * catchment) / usual / sharers);
    return { ...place, weight, attraction: weight };
  });
}

export function sizedPlaces(sited: Sited[]): Place[] {
  const tenants = new Map<ShapeFeature | undefined, number>();
  for (const { building, tags } of sited)
    if (building?.tags !== tags) tenants.set(building, (tenants.get(building) ?? 0) + 1);
  const chosenNear = finderOf(
    sited.filter(({ place }) => CHOSEN.includes(place.type)),
    ({ place }) => place.at,
  );
  const sizeOf = (each: Sited): Partial<Place> => {
    const [{ type, at }, sharers] = [each.place, tenants.get(each.building) ?? 1];
    if (type === 'home' || type === 'workplace') {
      const weight = floorWeightOf(each, sharers);
      return weight === undefined ? {} : { weight };
    }
    if (!CHOSEN.includes(type) && !SERVICES.includes(type)) return {};
    const attraction = attractionOf(each, sharers, chosenNear(at, NEIGHBOUR_METRES).length);
    return attraction === 1 ? {} : { attraction };
  };
  return withStopSizes(sited.map((each) => ({ ...each, place: { ...each.place, ...sizeOf(each) } })));
}
