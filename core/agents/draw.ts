import { LAST_CLOCK_SECONDS } from '../common/clock.ts';
import { InputError } from '../common/input-error.ts';
import { clamp } from '../common/numbers.ts';
import type { Archetype, DrawnNumber, Population, Scenario } from '../scenario/scenario.ts';
import { isByAppointment } from '../scenario/slots.ts';
import { findThing } from '../scenario/things.ts';
import { type Agent, agentId, locateAgent } from './agent.ts';
import { alightingOf } from './alighting.ts';
import { departuresOf, quantileOf, weightedChoice } from './distributions.ts';
import { ownPlacesDrawer } from './own-places.ts';
import { collected, inParties } from './parties.ts';
import { keyOfText, mixKeys, uniformOf } from './random.ts';

/** The tail of an unbounded distribution must not stop people, or shrink them to nothing. */
const SLOWEST_DRAWN_SPEED = 0.1;
const LEAST_DRAWN_BODY_VALUE = 0.05;
const LEAVE_KEY = keyOfText('leave');
const SPOT_KEY = keyOfText('spot');
const ACTIVITY_KEY = keyOfText('activity');

type Draw<Value> = (personKey: number) => Value;

/** Each field has a stream of its own, so editing one leaves a person's others as they were. */
function field(stream: string, drawn: DrawnNumber, least = 0): Draw<number> {
  if (typeof drawn === 'number') return () => drawn;
  const key = keyOfText(stream);
  const quantile = quantileOf(drawn);
  return (personKey) => Math.max(least, quantile(uniformOf(personKey, key)));
}

function optionalField(stream: string, drawn: DrawnNumber | undefined, least = 0): Draw<number | undefined> {
  return drawn === undefined ? () => undefined : field(stream, drawn, least);
}

function mapOf<Source, Value>(
  record: Record<string, Source> | undefined,
  drawOf: (id: string, source: Source) => Draw<Value>,
): Draw<ReadonlyMap<string, Value>> {
  const draws = Object.entries(record ?? {}).map(([id, source]) => ({ id, draw: drawOf(id, source) }));
  const none = new Map<string, Value>();
  return (personKey) => (draws.length === 0 ? none : new Map(draws.map(({ id, draw }) => [id, draw(personKey)])));
}

function traitDraws(archetype: Archetype) {
  const paces = archetype.paces.map(({ id, speed, cost }) => ({
    id,
    speed: field(`speed ${id}`, speed, SLOWEST_DRAWN_SPEED),
    cost: field(`cost ${id}`, cost),
  }));
  return {
    paces: (key: number) => paces.map(({ id, speed, cost }) => ({ id, speed: speed(key), cost: cost(key) })),
    waitCost: field('waitCost', archetype.waitCost ?? 0),
    tasks: mapOf(archetype.tasks, (id, task) => {
      const effort = optionalField(`effort ${id}`, task.effort);
      const penalty = optionalField(`penalty ${id}`, task.penalty);
      return (key) => ({ effort: effort(key), penalty: penalty(key) });
    }),
    placeEffort: mapOf(archetype.placeEffort, (id, effort) => field(`placeEffort ${id}`, effort, -Infinity)),
    taste: optionalField('taste', archetype.taste),
    radius: optionalField('radius', archetype.body?.radius, LEAST_DRAWN_BODY_VALUE),
    timeGap: optionalField('timeGap', archetype.body?.timeGap, LEAST_DRAWN_BODY_VALUE),
  };
}

/** Draws the person at any index of a population, which need not be one of the scenario's own. */
export function agentDrawer(scenario: Scenario, population: Population, seed: number): (index: number) => Agent {
  const { joins } = population;
  const collectors = joins && findThing(scenario, 'population', joins.population);
  if (joins && collectors && !collectors.joins)
    return collected(population, joins.task, collectors, agentDrawer(scenario, collectors, seed));
  const archetype = findThing(scenario, 'archetype', population.archetype);
  if (!archetype) throw new InputError(`there is no archetype "${population.archetype}"`, { where: population.id });
  const populationKey = mixKeys(mixKeys(0, seed), keyOfText(population.id));
  const traits = traitDraws(archetype);
  const drawOwn = ownPlacesDrawer(scenario.places, archetype, population);
  const departureOf = alightingOf(scenario, population) ?? departuresOf(population.leave, scenario.day.start);
  const activityOf = weightedChoice(
    population.activityMix?.length ? population.activityMix : [[population.activity, 1]],
  );
  const { from } = population;
  const unknownPlaces = archetype.unknownPlaces ?? [];
  return inParties(population, populationKey, (index, partyNumber) => {
    const key = mixKeys(populationKey, index);
    const own = drawOwn(key);
    const departure = departureOf(uniformOf(key, LEAVE_KEY), isByAppointment(population.leave) ? partyNumber : index);
    const [paces, waitCost] = [traits.paces(key), traits.waitCost(key)];
    return {
      id: agentId(population.id, index),
      population: population.id,
      index,
      archetype: archetype.id,
      activity: activityOf(uniformOf(key, ACTIVITY_KEY)),
      from: departure.place ?? ('place' in from ? from.place : (own.get(from.own) ?? '')),
      leave: clamp(Math.round(departure.seconds), 0, LAST_CLOCK_SECONDS),
      ...(departure.slot !== undefined && { slot: departure.slot }),
      paces,
      waitCost,
      queueCost: archetype.waitCost === undefined ? Math.min(...paces.map((pace) => pace.cost)) : waitCost,
      tasks: traits.tasks(key),
      placeEffort: traits.placeEffort(key),
      ...(archetype.taste !== undefined && { taste: traits.taste(key) }),
      ...(archetype.routes && { routes: archetype.routes }),
      own,
      radius: traits.radius(key),
      timeGap: traits.timeGap(key),
      stepFree: archetype.stepFree ?? false,
      escalatorShare: archetype.escalatorShare,
      spotKey: mixKeys(key, SPOT_KEY),
      unknownPlaces,
    };
  });
}

/** Everybody, in the order of the populations. */
export function drawAgents(scenario: Scenario, seed: number): Agent[] {
  return scenario.populations.flatMap((population) => {
    const draw = agentDrawer(scenario, population, seed);
    return Array.from({ length: population.count }, (_, index) => draw(index));
  });
}

/** Undefined if the scenario holds nobody of that id. */
export function drawAgent(scenario: Scenario, seed: number, id: string): Agent | undefined {
  const found = locateAgent(scenario, id);
  return found && agentDrawer(scenario, scenario.populations[found.population], seed)(found.index);
}
