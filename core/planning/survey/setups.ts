/** Observed schedules, and the setups in which they were observed. */
import type { Agent } from '../../agents/agent.ts';
import { isClock } from '../../common/clock.ts';
import { InputError } from '../../common/input-error.ts';
import type { Named } from '../../scenario/map.ts';
import type { Population, Scenario } from '../../scenario/scenario.ts';
import type { Visit } from '../schedule.ts';

const BETWEEN_VISITS = /\s*(?:->|[>→;|])\s*/;

/** A line of the table. `where` says which, for errors. */
export interface Observation {
  setup: string;
  visits: string;
  count: number;
  where: string;
}

export interface Setup {
  /** As the table writes it. */
  name: string;
  population: Population;
  /** The count of each run of visits, written as `visitsKey` writes it. */
  observed: Map<string, number>;
  /** Whether visits are told apart by their task too, and not only by their place. */
  namesTasks: boolean;
}

const loosely = (text: string): string => text.trim().normalize('NFC').toLowerCase();

/** By id, else by id or name in any case. */
function named<Thing extends Named>(list: readonly Thing[], text: string): Thing | undefined {
  return (
    list.find(({ id }) => id === text) ??
    list.find(({ id, name }) => [id, name ?? id].map(loosely).includes(loosely(text)))
  );
}

function required<Thing extends Named>(list: readonly Thing[], text: string, kind: string, where: string): Thing {
  const thing = named(list, text);
  if (!thing) throw new InputError(`there is no ${kind} "${text.slice(0, 60)}"`, { where });
  return thing;
}

function rolesOf(scenario: Scenario, population: Population): Named[] {
  const archetype = scenario.archetypes.find(({ id }) => id === population.archetype);
  const pins = scenario.places.flatMap(({ own }) => (own ? Object.keys(own) : []));
  return [...new Set([...Object.keys({ ...archetype?.own, ...population.own }), ...pins])].map((id) => ({ id }));
}

/** `parents`, or with overrides: `parents leave=16:15 from=office-1 home=house-3`. */
function populationOf(scenario: Scenario, text: string, where: string): Population {
  const whole = named(scenario.populations, text);
  if (whole) return whole;
  const [head, ...pairs] = text.split(/[\s;,]+([^\s;,=]+)\s*=\s*/);
  const population = { ...required(scenario.populations, head, 'population', where) };
  for (let at = 0; at < pairs.length; at += 2) {
    const [key, value] = [loosely(pairs[at]), pairs[at + 1].trim()];
    const placeId = (): string => required(scenario.places, value, 'place', where).id;
    if (key === 'leave') {
      if (!isClock(value)) throw new InputError(`"${value}" is not a time like 16:15`, { where });
      population.leave = value;
    } else if (key === 'from') population.from = { place: placeId() };
    else if (key === 'activity')
      Object.assign(population, {
        activity: required(scenario.activities, value, key, where).id,
        activityMix: undefined,
      });
    else
      population.own = {
        ...population.own,
        [required(rolesOf(scenario, population), key, 'role', where).id]: placeId(),
      };
  }
  return population;
}

/** A role stands for a place that differs from person to person. */
function observedKey(
  scenario: Scenario,
  { population, namesTasks }: Setup,
  roles: Named[],
  { visits, where }: Observation,
): string {
  const pinned = new Map(Object.entries(population.own ?? {}));
  const keyOf = (visit: string): string => {
    const mark = namesTasks || !named(scenario.places, visit) ? visit.indexOf('@') : -1;
    const spot = visit.slice(mark + 1).trim();
    const role = named(roles, spot)?.id;
    const place =
      role === undefined ? required(scenario.places, spot, 'place or role', where).id : (pinned.get(role) ?? role);
    return namesTasks ? `${required(scenario.tasks, visit.slice(0, mark).trim(), 'task', where).id}@${place}` : place;
  };
  return visits.split(BETWEEN_VISITS).filter(Boolean).map(keyOf).join(' > ');
}

/** A person's visits as the table of a setup would write them. */
export function visitsKey(
  { population, namesTasks }: Pick<Setup, 'population' | 'namesTasks'>,
  agent: Agent,
  visits: readonly Visit[],
): string {
  const drawnRoles = [...agent.own].filter(([role]) => !Object.hasOwn(population.own ?? {}, role));
  const keyOf = ({ task, place }: Visit): string => {
    const spot = drawnRoles.find(([, own]) => own === place)?.[0] ?? place;
    return namesTasks ? `${task}@${spot}` : spot;
  };
  return visits.map(keyOf).join(' > ');
}

export function setupsOf(scenario: Scenario, observations: readonly Observation[]): Setup[] {
  const namesTasks = observations.every(({ visits }) =>
    visits.split(BETWEEN_VISITS).every((visit) => !visit || visit.includes('@')),
  );
  const setups = new Map<string, { setup: Setup; roles: Named[] }>();
  for (const observation of observations) {
    const { setup: name, count, where } = observation;
    // Two spellings of one setup are one setup.
    const population = populationOf(scenario, name, where);
    const identity = JSON.stringify(population);
    let entry = setups.get(identity);
    if (!entry) {
      entry = { setup: { name, population, observed: new Map(), namesTasks }, roles: rolesOf(scenario, population) };
      setups.set(identity, entry);
    }
    const key = observedKey(scenario, entry.setup, entry.roles, observation);
    if (count > 0) entry.setup.observed.set(key, (entry.setup.observed.get(key) ?? 0) + count);
  }
  const counted = [...setups.values()].map(({ setup }) => setup).filter(({ observed }) => observed.size > 0);
  if (counted.length === 0) throw new InputError('it holds no observed schedule');
  return counted;
}
