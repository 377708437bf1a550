/** The errands of section 6 of the paper, as far as a scenario has places for them. Every figure is an assumption. */
import { calendarOf, isOpenAt, openSpans, placeHours } from '../scenario/hours.ts';
import type { ActivityNode, Place, Scenario, Task, Window } from '../scenario/scenario.ts';

/** Each task, with the ids of the place types at which it is done. */
const ERRANDS = {
  'buy-groceries': ['supermarket', 'mall'],
  'get-cash': ['bank', 'atm'],
  'buy-bread': ['bakery'],
  'buy-meat': ['butcher'],
  'collect-child': ['school'],
  'drop-bags': ['home', 'house'],
  'be-home': ['home', 'house'],
};

export type Errand = keyof typeof ERRANDS;

export const AFTER_WORK_TASKS: (Task & { id: Errand })[] = [
  { id: 'buy-groceries', name: 'Buy groceries', duration: 600, effort: 1, penalty: 0.5 },
  { id: 'get-cash', name: 'Get cash', duration: 60, effort: 1 },
  { id: 'buy-bread', name: 'Buy bread', duration: 120, effort: 0.8, penalty: 0.15 },
  { id: 'buy-meat', name: 'Buy meat', duration: 180, effort: 0.8, penalty: 0.25 },
  { id: 'collect-child', name: 'Collect a child', duration: 60, effort: 1 },
  { id: 'drop-bags', name: 'Drop the bags at home', duration: 45, effort: 1, unloads: true },
  { id: 'be-home', name: 'Be home', duration: 0, unloads: true },
];

/** Types count by their id or name, or because they offer the task already. */
export function typesFor(scenario: Scenario, errand: Errand): string[] {
  const isNamed = (text = ''): boolean => ERRANDS[errand].includes(text.trim().toLowerCase());
  return scenario.placeTypes
    .filter(({ id, name, tasks }) => isNamed(id) || isNamed(name) || tasks?.includes(errand))
    .map(({ id }) => id);
}

export function placesFor(scenario: Scenario, errand: Errand, openAtSeconds: number[] = []): Place[] {
  const types = new Set(typesFor(scenario, errand));
  const isOpen = (place: Place): boolean =>
    openAtSeconds.every((seconds) => isOpenAt(openSpans(placeHours(scenario, place), calendarOf(scenario)), seconds));
  return scenario.places.filter((place) => types.has(place.type) && isOpen(place));
}

function group(
  kind: 'sequence' | 'either' | 'anyOrder' | 'interlace',
  parts: ActivityNode[][],
  name?: string,
): ActivityNode[] {
  const children = parts.flat();
  return children.length > 1 ? [{ kind, ...(name && { name }), children }] : children;
}

/** Food from a supermarket, or cash and then bread and meat; the child; home, where bags may be dropped on the way. */
export function afterWorkActivity(possible: Set<Errand>, schoolWindow: Window): ActivityNode {
  const task = (id: Errand, fields = {}): ActivityNode[] =>
    possible.has(id) ? [{ kind: 'task', task: id, ...fields }] : [];
  const atHome = { at: { own: 'home' } };
  const smallShops = group('anyOrder', [task('buy-bread'), task('buy-meat')]);
  const withCash = smallShops.length > 0 ? group('sequence', [task('get-cash'), smallShops]) : [];
  const food = group('either', [task('buy-groceries'), withCash], 'Buy food');
  const child = task('collect-child', { at: { own: 'school' }, window: schoolWindow });
  const dropBags: ActivityNode[] =
    food.length > 0 ? [{ kind: 'repeat', min: 0, max: 1, children: task('drop-bags', atHome) }] : [];
  return group('sequence', [group('interlace', [food, child, dropBags]), task('be-home', atHome)])[0];
}
