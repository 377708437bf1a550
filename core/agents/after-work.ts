/** Adds people who leave work, buy food, collect a child and go home. */
import { clockOf, secondsOf } from '../common/clock.ts';
import { distanceBetween } from '../common/geometry.ts';
import { InputError } from '../common/input-error.ts';
import type { Named } from '../scenario/map.ts';
import type { Archetype, Place, PlaceType, Scenario } from '../scenario/scenario.ts';
import { freshId } from '../scenario/things.ts';
import { AFTER_WORK_TASKS, afterWorkActivity, type Errand, placesFor, typesFor } from './after-work-errands.ts';
import { type Household, householdsOf, weightOf } from './after-work-households.ts';
import { WORK_TYPES } from './days/cast.ts';

const MINUTE = 60;
const FIRST_LEAVE_SECONDS = secondsOf('16:00');
const LATEST_LEAVE_SECONDS = secondsOf('17:00');
const EARLIEST_LEAVE_SECONDS = secondsOf('08:00');
const LEAST_SPREAD_SECONDS = 20 * MINUTE;
/** From the first leaving work to the school's door opening. */
const SCHOOL_OPENS_SECONDS = { quiet: 30 * MINUTE, busy: 10 * MINUTE };
/** What one door takes without a jam, with people coming out through it too. */
const PEOPLE_A_SECOND_AT_A_DOOR = 0.25;
/** Along the straight line: a slow walk, with the bends of streets. */
const METRES_PER_SECOND = 0.8;
const SLACK_SECONDS = 10 * MINUTE;
const ERRAND_SECONDS = 60 * MINUTE;
const FEWEST_WORKPLACES = 12;

interface Timing {
  firstLeave: number;
  lastLeave: number;
  schoolOpens: number;
  schoolCloses: number;
  end: number;
}

const upToFiveMinutes = (seconds: number): number => Math.ceil(seconds / (5 * MINUTE)) * 5 * MINUTE;
const unusedId = (list: Named[], id: string): string =>
  list.some((thing) => thing.id === id) ? freshId(list, id) : id;
const homesOf = (scenario: Scenario): Place[] => placesFor(scenario, 'be-home').filter((home) => weightOf(home) > 0);

/** Where there are few offices, people work in the shops too. */
function workplacesOf(scenario: Scenario): Place[] {
  const homeTypes = typesFor(scenario, 'be-home');
  const others = scenario.places.filter((place) => !homeTypes.includes(place.type) && weightOf(place) > 0);
  const offices = others.filter((place) => WORK_TYPES.includes(place.type));
  if (offices.length >= FEWEST_WORKPLACES) return offices;
  return others.length > 0 ? others : homesOf(scenario);
}

/** The share of all people that passes the busiest school's or workplace's door. */
function busiestShare(households: Household[]): number {
  const loads = new Map<Place, number>();
  let total = 0;
  for (const { home, work, school } of households) {
    total += weightOf(home);
    for (const place of school ? [school, work] : [work]) loads.set(place, (loads.get(place) ?? 0) + weightOf(home));
  }
  return [...loads.values()].reduce((most, load) => Math.max(most, load), 0) / total;
}

function nearlyLongestWalkSeconds(households: Household[], ends: (household: Household) => [Place, Place]): number {
  const metres = households.map(ends).map(([from, to]) => distanceBetween(from.at, to.at));
  return Float64Array.from(metres).sort()[Math.floor(0.98 * metres.length)] / METRES_PER_SECOND;
}

/** The more people share a door, the longer the time over which they leave; it begins earlier, since shops close. */
function timingOf(households: Household[], count: number, foodShops: number): Timing {
  const share = Math.max(busiestShare(households), foodShops > 0 ? Math.min(1, 1.5 / foodShops) : 0);
  const spread = Math.max(LEAST_SPREAD_SECONDS, upToFiveMinutes((count * share) / PEOPLE_A_SECOND_AT_A_DOOR));
  const lastLeave = Math.min(LATEST_LEAVE_SECONDS, FIRST_LEAVE_SECONDS + spread);
  const firstLeave = Math.max(EARLIEST_LEAVE_SECONDS, lastLeave - spread);
  const toSchool = nearlyLongestWalkSeconds(households, ({ work, school = work }) => [work, school]);
  const toHome = nearlyLongestWalkSeconds(households, ({ home, work, school = work }) => [school, home]);
  const schoolCloses = upToFiveMinutes(lastLeave + toSchool + SLACK_SECONDS);
  return {
    firstLeave,
    lastLeave,
    schoolOpens: firstLeave + SCHOOL_OPENS_SECONDS[spread > LEAST_SPREAD_SECONDS ? 'busy' : 'quiet'],
    schoolCloses,
    end: upToFiveMinutes(schoolCloses + 2 * toHome + ERRAND_SECONDS),
  };
}

function archetypeOf(id: string, households: Household[], possible: Set<Errand>): Archetype {
  const typesOf = (role: keyof Household): Record<string, number> =>
    Object.fromEntries(households.flatMap((household) => (household[role] ? [[household[role].type, 1]] : [])));
  return {
    id,
    name: 'Working parent',
    note: 'Assumptions.',
    paces: [
      { id: 'walk', name: 'Walk', speed: { normal: [1.34, 0.18], min: 0.9, max: 1.7 }, cost: 1 },
      { id: 'hurry', name: 'Hurry', speed: { uniform: [1.9, 2.2] }, cost: { uniform: [2, 3] } },
      { id: 'run', name: 'Run', speed: { uniform: [2.8, 3.3] }, cost: { uniform: [6, 9] } },
    ],
    waitCost: { uniform: [0.5, 1.5] },
    ...(possible.has('buy-groceries') && { tasks: { 'buy-groceries': { effort: { uniform: [0.6, 1.8] } } } }),
    own: {
      home: typesOf('home'),
      work: typesOf('work'),
      ...(possible.has('collect-child') && { school: typesOf('school') }),
    },
  };
}

function typesOffering(scenario: Scenario, errands: Errand[]): PlaceType[] {
  return scenario.placeTypes.map((type) => {
    const missing = errands.filter(
      (errand) => !type.tasks?.includes(errand) && typesFor(scenario, errand).includes(type.id),
    );
    return missing.length > 0 ? { ...type, tasks: [...(type.tasks ?? []), ...missing] } : type;
  });
}

function placesWith(places: Place[], households: Household[]): Place[] {
  const pins = new Map(
    households.map(({ home, work, school }) => [home, { work: work.id, ...(school && { school: school.id }) }]),
  );
  return places.map((place) => (pins.has(place) ? { ...place, own: { ...pins.get(place), ...place.own } } : place));
}

export const canAddAfterWorkPeople = (scenario: Scenario): boolean => homesOf(scenario).length > 0;

/** Errands for which no place is open are dropped. The day grows as far as the people need. */
export function withAfterWorkPeople(scenario: Scenario, count: number): Scenario {
  const homes = homesOf(scenario);
  if (homes.length === 0)
    throw new InputError('people with after-work errands need places of the type "home", and there are none');
  const lateSeconds = LATEST_LEAVE_SECONDS + 30 * MINUTE;
  const openLate = (errand: Errand): Place[] => placesFor(scenario, errand, [lateSeconds]);
  const schools = placesFor(scenario, 'collect-child', [FIRST_LEAVE_SECONDS, lateSeconds]);
  const households = householdsOf(homes, workplacesOf(scenario), schools);
  const timing = timingOf(households, count, openLate('buy-groceries').length + openLate('buy-meat').length);
  const isPossible = (errand: Errand): boolean => (errand === 'collect-child' ? schools : openLate(errand)).length > 0;
  const possible = new Set(AFTER_WORK_TASKS.map(({ id }) => id).filter(isPossible));

  const root = afterWorkActivity(possible, [clockOf(timing.schoolOpens), clockOf(timing.schoolCloses)]);
  const activity = { id: unusedId(scenario.activities, 'after-work'), name: 'After-work errands', root };
  const archetype = archetypeOf(unusedId(scenario.archetypes, 'working-parent'), households, possible);
  const isNew = ({ id }: { id: Errand }): boolean => possible.has(id) && !scenario.tasks.some((task) => task.id === id);
  return {
    ...scenario,
    day: {
      ...scenario.day,
      start: clockOf(Math.min(secondsOf(scenario.day.start), timing.firstLeave)),
      end: clockOf(Math.max(secondsOf(scenario.day.end), timing.end)),
    },
    tasks: [...scenario.tasks, ...AFTER_WORK_TASKS.filter(isNew).map((task) => ({ ...task }))],
    placeTypes: typesOffering(scenario, [...possible]),
    places: placesWith(scenario.places, households),
    activities: [...scenario.activities, activity],
    archetypes: [...scenario.archetypes, archetype],
    populations: [
      ...scenario.populations,
      {
        id: unusedId(scenario.populations, 'after-work'),
        name: 'After work',
        archetype: archetype.id,
        activity: activity.id,
        count,
        from: { own: 'work' },
        leave: { uniform: [clockOf(timing.firstLeave), clockOf(timing.lastLeave)] },
      },
    ],
  };
}
