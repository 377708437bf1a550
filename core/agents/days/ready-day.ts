/** Adds a whole day's people to a town, or to a building with shops, as ordinary populations. */
import { clockOf, secondsOf } from '../../common/clock.ts';
import { InputError } from '../../common/input-error.ts';
import { sharesOf, sumBy } from '../../common/numbers.ts';
import { sameData } from '../../common/same-data.ts';
import { freshNaming } from '../../scenario/edits/naming.ts';
import { withOffer } from '../../scenario/edits/offers.ts';
import { calendarOf, openSpans } from '../../scenario/hours.ts';
import type { Named } from '../../scenario/map.ts';
import { nameIn } from '../../scenario/names.ts';
import type { ActivityNode, Population, Scenario } from '../../scenario/scenario.ts';
import { freshId, nameOf } from '../../scenario/things.ts';
import { DAY_ARCHETYPES, DAY_TASKS, type DayTask, HOME_TYPES, type Role, WORK_TYPES } from './cast.ts';
import { Opening, type Served } from './opening.ts';
import { DAY_PARTS, type DayPart, type Outing, outingsOf, type Round, type Step } from './outings.ts';
import { typeWeightsOf, withNearby } from './roles.ts';
import { placesOfTypes, type TownSize, townSizeOf } from './town-size.ts';

const HOUR = 3600;
/** For slow walkers, long ways and waits. */
const SLACK_SECONDS = HOUR;
const SCHOOL_SECONDS = ['07:45', '09:15', '13:30', '17:15'].map(secondsOf);

const MISSING: Record<Role, string> = {
  home: 'the map has no homes',
  work: 'the map has no workplaces',
  school: 'no school is open',
  station: 'the map has no railway station',
  stop: 'the map has no stops',
  'way in': 'the map has no edges',
  'arrival point': 'the map has no entrance, stop, home or edge',
};

export interface LeftOut {
  part: DayPart;
  /** Such as "Commuters by rail: the map has no railway station". */
  note: string;
}

export interface ReadyDay {
  scenario: Scenario;
  leftOut: LeftOut[];
}

interface Planned extends Served {
  outing: Outing;
  realPeople: number;
}

const rolesOf = ({ from }: Outing, rounds: Round[]): Role[] => [
  ...new Set([from, ...rounds.flatMap(({ steps }) => steps.flatMap(({ own }) => own ?? []))]),
];

/** 0 for Saturday, 1 for Sunday or a public holiday. */
function weekendDayOf(scenario: Scenario): 0 | 1 | undefined {
  const calendar = calendarOf(scenario);
  const isOn = (days: string): boolean => openSpans(`${days} 10:00-11:00`, calendar).some(([from]) => from < 12 * HOUR);
  if (isOn(calendar.country ? 'Su,PH' : 'Su')) return 1;
  return isOn('Sa') ? 0 : undefined;
}

function schoolsOf(opening: Opening): Scenario['places'] {
  const [first, ...others] = SCHOOL_SECONDS.map((seconds) => new Set(opening.placesOpen('bring-child', seconds)));
  return [...first].filter((school) => others.every((open) => open.has(school)));
}

function outingsServed(scenario: Scenario, town: TownSize): { planned: Planned[]; leftOut: LeftOut[] } {
  const [opening, weekendDay] = [new Opening(scenario), weekendDayOf(scenario)];
  const isMissing = (role: Role): boolean =>
    role === 'school' ? schoolsOf(opening).length === 0 : sameData(typeWeightsOf(role, scenario, town), {});
  const planned: Planned[] = [];
  const reasons = new Map<DayPart, string>();
  for (const outing of outingsOf(town)) {
    const dayShare = weekendDay === undefined ? 1 : outing.weekend[weekendDay];
    const missing = rolesOf(outing, outing.rounds).find(isMissing);
    const profile = (weekendDay !== undefined && outing.weekendProfile) || outing.profile;
    const served = !missing && outing.people * dayShare > 0 ? opening.serve(outing.rounds, profile) : undefined;
    if (served) planned.push({ ...served, outing, realPeople: outing.people * dayShare * served.share });
    else if (dayShare === 0) reasons.set(outing.part, 'it is not a working day');
    else if (!reasons.has(outing.part))
      reasons.set(outing.part, missing ? MISSING[missing] : 'too few places for them are open on this day');
  }
  const leftOut = [...reasons]
    .filter(([part]) => !planned.some(({ outing }) => outing.part === part))
    .map(([part, reason]) => ({ part, note: `${DAY_PARTS[part]}: ${reason}` }));
  return { planned, leftOut };
}

/** What a day on this map would hold, in real people, and what it cannot. */
export function partsOfDay(scenario: Scenario): { served: Map<DayPart, number>; leftOut: LeftOut[] } {
  const { planned, leftOut } = outingsServed(scenario, townSizeOf(scenario));
  const served = new Map<DayPart, number>();
  for (const { outing, realPeople } of planned) served.set(outing.part, (served.get(outing.part) ?? 0) + realPeople);
  return { served, leftOut };
}

/** Whether the map has places that a day's people would go to. It may lack its edges still. */
export const canAddDay = (scenario: Scenario): boolean =>
  placesOfTypes(scenario, ['shop', 'mall', 'cafe', 'restaurant', 'bar', 'culture']).length > 0 ||
  [HOME_TYPES, [...WORK_TYPES, 'school', 'supermarket']].every((types) => placesOfTypes(scenario, types).length > 0);

function nodeOf({ task, own, times = 1, chance }: Step): ActivityNode {
  const once: ActivityNode = { kind: 'task', task, ...(own && { at: { own } }) };
  const node: ActivityNode =
    times > 1 ? { kind: 'repeat', min: times, max: times, distinct: true, children: [once] } : once;
  return chance === undefined ? node : { ...node, chance };
}

/** Puts a thing in a list, unless it is there already, and gives its id. */
function settle<Thing extends Named>(list: Thing[], thing: Thing): string {
  const same = list.find((other) => sameData(other, { ...thing, id: other.id }));
  if (same) return same.id;
  const id = list.some((other) => other.id === thing.id) ? freshId(list, thing.id) : thing.id;
  list.push({ ...thing, id });
  return id;
}

function withTasks(scenario: Scenario, ids: DayTask[]): Scenario {
  let { tasks, placeTypes } = scenario;
  for (const id of new Set(ids)) {
    const { at, ...task } = DAY_TASKS[id];
    if (!tasks.some((other) => other.id === id)) tasks = [...tasks, { id, ...task }];
    placeTypes = placeTypes.map((type) => (at.includes(type.id) ? withOffer(type, id, true) : type));
  }
  return { ...scenario, tasks, placeTypes };
}

function withPins(start: Scenario, roles: Role[]): Scenario {
  let scenario = start;
  for (const role of ['station', 'stop'] as const)
    if (roles.includes(role)) scenario = withNearby(scenario, WORK_TYPES, role);
  return roles.includes('school')
    ? withNearby(scenario, HOME_TYPES, 'school', schoolsOf(new Opening(start)))
    : scenario;
}

function dayFor({ day, populations }: Scenario, planned: Planned[]): Scenario['day'] {
  const kept = populations.length > 0 ? [day.start, day.end].map(secondsOf) : [];
  const times = [
    ...kept,
    ...planned.flatMap(({ curve, endSeconds }) => [
      Math.floor(secondsOf(curve[0][0]) / HOUR) * HOUR,
      Math.ceil((endSeconds + SLACK_SECONDS) / HOUR) * HOUR,
    ]),
  ];
  return { ...day, start: clockOf(Math.min(...times)), end: clockOf(Math.max(...times)) };
}

const populationIdOf = ({ id }: Outing): string => `day-${id}`;

/** The populations that a ready-made day, or one part of it, has left in a scenario. */
export function readyMadeIn(scenario: Scenario, only?: DayPart): Population[] {
  const outings = outingsOf({ ...townSizeOf(scenario), isBuilding: false }).filter(
    ({ part }) => !only || part === only,
  );
  const ids = new Set(outings.map(populationIdOf));
  return scenario.populations.filter(({ id }) => ids.has(id));
}

/** Replaces those that were made before, since a second set would double the town. */
export function withReadyDay(scenario: Scenario, count: number, only?: DayPart): ReadyDay {
  const replaced = new Set(readyMadeIn(scenario, only));
  return withOutings(
    { ...scenario, populations: scenario.populations.filter((one) => !replaced.has(one)) },
    count,
    only,
  );
}

/**
 * `count` people are shared out among the day's parts, or go to the one that is named. In a town each stands for as
 * many as make up its estimated size. In a building each stands for one, since its owner knows how many come.
 */
function withOutings(start: Scenario, count: number, only?: DayPart): ReadyDay {
  const town = townSizeOf(start);
  const all = outingsServed(start, town);
  const wanted = all.planned.filter(({ outing }) => !only || outing.part === only);
  const leftOut = all.leftOut.filter(({ part }) => !only || part === only);
  if (wanted.length === 0)
    throw new InputError(`nobody can be added for ${start.day.date}. ${leftOut.map(({ note }) => note).join('. ')}`);
  const counts = sharesOf(
    count,
    wanted.map(({ realPeople }) => realPeople),
  );
  const planned = wanted.map((each, index) => ({ ...each, count: counts[index] })).filter((each) => each.count > 0);
  if (planned.length === 0) return { scenario: start, leftOut };
  const standsFor = town.isBuilding
    ? 1
    : Number((sumBy(wanted, ({ realPeople }) => realPeople) / count).toPrecision(2));

  const [activities, archetypes, populations] = [[...start.activities], [...start.archetypes], [...start.populations]];
  const rolesAmong = (some: Planned[]): Role[] => some.flatMap(({ outing, rounds }) => rolesOf(outing, rounds));
  for (const { outing, rounds, curve, count } of planned) {
    const roles = rolesAmong(all.planned.filter((other) => other.outing.archetype === outing.archetype));
    const own = Object.fromEntries(roles.map((role) => [role, typeWeightsOf(role, start, town)]));
    const archetype = settle(archetypes, {
      id: outing.archetype,
      ...structuredClone(DAY_ARCHETYPES[outing.archetype]),
      own,
    });
    const mix = rounds.map(({ id, name, weight, steps }): [string, number] => {
      const children = steps.map(nodeOf);
      const root: ActivityNode = children.length > 1 ? { kind: 'sequence', children } : children[0];
      return [settle(activities, { id, name, root }), weight];
    });
    const population: Population = {
      id: populationIdOf(outing),
      name: outing.name,
      archetype,
      activity: mix[0][0],
      ...(mix.length > 1 && { activityMix: mix }),
      count,
      ...(standsFor !== 1 && { standsFor }),
      from: { own: outing.from },
      leave: { curve },
    };
    populations.push(population);
  }
  const tasks = planned.flatMap(({ rounds }) => rounds.flatMap(({ steps }) => steps.map(({ task }) => task)));
  const ready = withPins(withTasks(start, tasks), rolesAmong(planned));
  return { scenario: { ...ready, day: dayFor(start, planned), activities, archetypes, populations }, leftOut };
}

/** One part of the day for an archetype that exists, which gains the roles and the taste that it lacks. */
export function withOutingFor(start: Scenario, archetypeId: string, count: number, part: DayPart): Scenario {
  const { scenario } = withOutings(start, count, part);
  const added = scenario.populations.slice(start.populations.length);
  const usual = scenario.archetypes.find(({ id }) => id === added[0]?.archetype);
  const archetypes = start.archetypes.map((archetype) =>
    archetype.id === archetypeId
      ? { ...archetype, taste: archetype.taste ?? usual?.taste, own: { ...usual?.own, ...archetype.own } }
      : archetype,
  );
  const populations = [...start.populations];
  for (const { standsFor: _, ...population } of added) {
    const naming = freshNaming(`${nameOf(population)} (${nameIn(start.archetypes, archetypeId)})`, populations);
    populations.push({ ...population, ...naming, archetype: archetypeId });
  }
  return { ...scenario, archetypes, populations };
}
