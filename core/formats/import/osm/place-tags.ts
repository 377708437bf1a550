/** What tags say about what people do somewhere. */
import { knowsHolidaysOf } from '../../../scenario/hours.ts';
import { countsOf } from '../layers.ts';
import type { KnownType } from '../place-types.ts';
import type { Tags } from './extract.ts';

/** For each key, the values that make each type. The first key that matches decides; `*` is any other value. */
const RULES: Record<string, Partial<Record<KnownType | 'none', string>>> = {
  shop: {
    bakery: 'bakery pastry',
    butcher: 'butcher',
    supermarket: 'supermarket convenience grocery',
    mall: 'mall',
    none: 'no vacant',
    shop: '*',
  },
  amenity: {
    school: 'school kindergarten childcare',
    bank: 'bank',
    atm: 'atm',
    pharmacy: 'pharmacy',
    'post-office': 'post_office',
    cafe: 'cafe ice_cream',
    restaurant: 'restaurant fast_food food_court',
    bar: 'bar pub biergarten',
    doctor: 'doctors dentist clinic',
    culture: 'library theatre cinema arts_centre',
    toilets: 'toilets',
    stop: 'bus_station ferry_terminal',
    workplace: 'townhall university college hospital police courthouse fire_station research_institute',
  },
  office: { none: 'no vacant', workplace: '*' },
  craft: { none: 'no', workplace: '*' },
  tourism: { culture: 'museum gallery attraction', workplace: 'hotel' },
  highway: { stop: 'bus_stop' },
  railway: { station: 'station halt subway_entrance', stop: 'tram_stop' },
};

const WORK_BUILDINGS = 'office commercial industrial warehouse government public civic university college hospital';
const HOME_BUILDINGS = 'yes residential apartments house detached semidetached_house terrace dormitory bungalow farm';

const typesByValue = (types: Record<string, string>): Map<string, string> =>
  new Map(Object.entries(types).flatMap(([type, values]) => values.split(' ').map((value) => [value, type])));

const LOOKUP = Object.entries(RULES).map(([key, types]) => ({ key, types: typesByValue(types) }));
const BUILDINGS = typesByValue({ workplace: WORK_BUILDINGS, home: HOME_BUILDINGS, school: 'school kindergarten' });

export function placeTypeOf(tags: Tags): KnownType | undefined {
  for (const { key, types } of LOOKUP) {
    const value = tags.get(key)?.split(';')[0].trim();
    const type = value ? (types.get(value) ?? types.get('*')) : undefined;
    if (type && type !== 'none') return type as KnownType;
  }
  return undefined;
}

/** Of a building that is no place by its other tags. Most homes are mapped as a bare `building=yes`. */
export function buildingUseOf(tags: Tags): KnownType | undefined {
  const hasOtherUse = ['amenity', 'tourism', 'leisure'].some((key) => tags.has(key));
  const use = BUILDINGS.get(tags.get('building') ?? '') as KnownType | undefined;
  return use === 'home' && hasOtherUse ? undefined : use;
}

export function placeNameOf(tags: Tags): string | undefined {
  const [street, number] = [tags.get('addr:street'), tags.get('addr:housenumber')];
  return tags.get('name') ?? (street && number ? `${street} ${number}` : undefined);
}

/** The country that most addresses name, if its holidays are known. */
export function countryAmong(things: { tags: Tags }[]): string | undefined {
  const codes = things
    .map(({ tags }) => tags.get('addr:country')?.toUpperCase() ?? '')
    .filter((code) => /^[A-Z]{2}$/.test(code));
  const commonest = [...countsOf(codes)].sort((a, b) => b[1] - a[1])[0]?.[0];
  return commonest && knowsHolidaysOf(commonest) ? commonest : undefined;
}
