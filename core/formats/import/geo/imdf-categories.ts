/** What IMDF's categories mean to somebody on foot. */
import type { Tags } from '../osm/extract.ts';

const UNITS = {
  open: 'walkway unenclosedarea lobby platform footbridge ramp steps movingwalkway parking road terrace recreation fieldofplay',
  shaft: 'stairs escalator elevator',
  closed: 'opentobelow nonpublic structure column brick concrete drywall glass wood vegetation shaft pieroom',
};

export function kindOfUnit(category: string): keyof typeof UNITS | 'room' {
  const kinds = Object.keys(UNITS) as (keyof typeof UNITS)[];
  return kinds.find((kind) => UNITS[kind].split(' ').includes(category.split('.')[0])) ?? 'room';
}

export const AMENITIES = new Map([
  ['restroom', { amenity: 'toilets' }],
  ['toilet', { amenity: 'toilets' }],
  ['atm', { amenity: 'atm' }],
]);

/** The first that matches holds. */
const BUSINESSES: [category: RegExp, tags: Record<string, string>][] = [
  [/baker/, { shop: 'bakery' }],
  [/butcher|meatshop/, { shop: 'butcher' }],
  [/grocer|supermarket|convenience/, { shop: 'supermarket' }],
  [/coffee|cafe|icecream|dessert|juice/, { amenity: 'cafe' }],
  [/^(bars?|pubs?|\w+bars?)$/, { amenity: 'bar' }],
  [/restaurant|food|pizza|burger|sandwich|sushi|diner/, { amenity: 'restaurant' }],
  [/bank|currency/, { amenity: 'bank' }],
  [/pharmac|drugstore/, { amenity: 'pharmacy' }],
  [/postoffice/, { amenity: 'post_office' }],
  [/doctor|dentist|medical|clinic/, { amenity: 'doctors' }],
  [/museum|librar|theat|cinema|galler/, { amenity: 'library' }],
  [/office|conference|classroom|^lab|auditorium|corporate/, {}],
];

/** An occupant of any other category is taken for a shop. */
export function tagsOfBusiness(occupant: Tags): Record<string, string | undefined> {
  const category = occupant.get('category') ?? '';
  const use = BUSINESSES.find(([pattern]) => pattern.test(category))?.[1] ?? { shop: 'yes' };
  return { ...use, name: occupant.get('name'), opening_hours: occupant.get('hours') };
}
