/** The kinds of place that imports know. Their hours stand in for those that a file lacks, and are assumptions. */
import { AFTER_WORK_TASKS } from '../../agents/after-work-errands.ts';
import type { Place, PlaceType, Scenario, Task } from '../../scenario/scenario.ts';

const SHOP_HOURS = 'Mo-Sa 09:00-19:00';

const TYPES = [
  { id: 'home', name: 'Home', tasks: ['drop-bags', 'be-home'] },
  { id: 'workplace', name: 'Workplace' },
  { id: 'school', name: 'School', tasks: ['collect-child'], hours: 'Mo-Fr 07:00-19:00' },
  { id: 'supermarket', name: 'Supermarket', tasks: ['buy-groceries'], hours: 'Mo-Sa 08:00-20:00' },
  { id: 'mall', name: 'Mall', tasks: ['buy-groceries', 'browse'], hours: 'Mo-Sa 09:00-20:00' },
  { id: 'bakery', name: 'Bakery', tasks: ['buy-bread'], hours: 'Mo-Sa 07:00-19:00' },
  { id: 'butcher', name: 'Butcher', tasks: ['buy-meat'], hours: 'Mo-Sa 08:00-19:00' },
  { id: 'bank', name: 'Bank', tasks: ['get-cash'], hours: 'Mo-Fr 09:00-17:30' },
  { id: 'atm', name: 'Cash machine', tasks: ['get-cash'] },
  { id: 'pharmacy', name: 'Pharmacy', tasks: ['get-medicine'], hours: SHOP_HOURS },
  { id: 'post-office', name: 'Post office', tasks: ['post-parcel'], hours: 'Mo-Fr 09:00-18:00' },
  { id: 'shop', name: 'Shop', tasks: ['browse'], hours: SHOP_HOURS },
  { id: 'cafe', name: 'Café', tasks: ['have-coffee'], hours: '08:00-19:00' },
  { id: 'restaurant', name: 'Restaurant', tasks: ['eat'], hours: '11:30-22:00' },
  { id: 'bar', name: 'Bar', tasks: ['have-drink'], hours: '16:00-24:00' },
  { id: 'doctor', name: 'Doctor', tasks: ['see-doctor'], hours: 'Mo-Fr 08:00-18:00' },
  { id: 'culture', name: 'Museum, library or theatre', tasks: ['visit'], hours: '10:00-18:00' },
  { id: 'toilets', name: 'Toilets', tasks: ['use-toilet'] },
  { id: 'stop', name: 'Stop', tasks: ['board'] },
  { id: 'station', name: 'Railway station', tasks: ['board'] },
  { id: 'entrance', name: 'Entrance', tasks: ['leave'] },
  { id: 'exit', name: 'Exit', tasks: ['leave'] },
  { id: 'start', name: 'Start area' },
  { id: 'room', name: 'Room', tasks: ['stay'] },
  { id: 'waypoint', name: 'Waypoint', tasks: ['pass'] },
] as const satisfies readonly (Omit<PlaceType, 'tasks'> & { tasks?: readonly string[] })[];

export type KnownType = (typeof TYPES)[number]['id'];

const KNOWN_TYPES = TYPES as unknown as PlaceType[];

const TASKS: Task[] = [
  ...AFTER_WORK_TASKS,
  { id: 'browse', name: 'Look round a shop', duration: 600, effort: 0.5, penalty: 0.1 },
  { id: 'get-medicine', name: 'Get medicine', duration: 180, effort: 1 },
  { id: 'post-parcel', name: 'Post a parcel', duration: 240, effort: 1 },
  { id: 'have-coffee', name: 'Have a coffee', duration: 1200, effort: 0.1 },
  { id: 'eat', name: 'Eat', duration: 2700, effort: 0.1 },
  { id: 'have-drink', name: 'Have a drink', duration: 1800, effort: 0.1 },
  { id: 'see-doctor', name: 'See a doctor', duration: 1500, effort: 1 },
  { id: 'visit', name: 'Visit', duration: 3600, effort: 0.2 },
  { id: 'use-toilet', name: 'Use the toilet', duration: 120, effort: 1 },
  { id: 'board', name: 'Board', duration: 0 },
  { id: 'leave', name: 'Leave', duration: 0 },
  { id: 'stay', name: 'Stay a while', duration: 300, effort: 0.2 },
  { id: 'pass', name: 'Pass by', duration: 0 },
];

const SYNONYMS: Record<string, KnownType> = {
  house: 'home',
  apartment: 'home',
  office: 'workplace',
  work: 'workplace',
  kindergarten: 'school',
  baker: 'bakery',
  butchery: 'butcher',
  grocery: 'supermarket',
  store: 'shop',
  pub: 'bar',
  toilet: 'toilets',
  wc: 'toilets',
  museum: 'culture',
  library: 'culture',
  'stop-or-station': 'stop',
  'bus-stop': 'stop',
};

/** In lower case, without accents, and with hyphens between words. */
export const slugOf = (text: string): string =>
  text
    .normalize('NFD')
    .replaceAll(/([a-z])\p{M}+/giu, '$1')
    .normalize('NFC')
    .toLowerCase()
    .split(/[^\p{L}\p{M}\p{N}]+/u)
    .filter(Boolean)
    .join('-');

/** The id of the type that a word such as "Café" or "house" names, among `own` and then the known ones. */
export function typeNamed(word: string, own: PlaceType[] = []): string | undefined {
  const slug = slugOf(word);
  const named = [...own, ...KNOWN_TYPES].find(({ id, name = id }) => slugOf(id) === slug || slugOf(name) === slug);
  return named?.id ?? (Object.hasOwn(SYNONYMS, slug) ? SYNONYMS[slug] : undefined);
}

/** The types that the places name, and the tasks that those offer. An unknown type offers none yet. */
export function typesAndTasksOf(places: Place[]): Pick<Scenario, 'placeTypes' | 'tasks'> {
  const used = new Set(places.map((place) => place.type));
  const known = KNOWN_TYPES.filter((type) => used.delete(type.id));
  const offered = new Set(known.flatMap((type) => type.tasks ?? []));
  const placeTypes = [...known, ...[...used].map((id) => ({ id }))];
  return structuredClone({ placeTypes, tasks: TASKS.filter((task) => offered.has(task.id)) });
}
