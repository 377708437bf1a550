/** Which way: another door, stair, lift or street, where the delay that someone sees makes it quicker. */
import { durationInWords } from '../../common/clock.ts';
import { passageName } from '../../ground/passages/names.ts';
import { quickestRoute } from '../../ground/routing/quickest.ts';
import type { Route } from '../../ground/types.ts';
import type { Person } from '../person.ts';
import type { Scene } from '../scene.ts';
import { Outlook, type Prospect } from './outlook.ts';

/** A way that avoids no wait this long is the same way, measured differently. */
const LEAST_AVOIDED_SECONDS = 1;

type Wait = Prospect['waits'][number];

/** Of the way that they are on. */
export function prospectOf(scene: Scene, person: Person, outlook: Outlook): Prospect | undefined {
  const { way } = person.journey;
  const crossings = scene.jams.crossingsOf(person);
  if (!way || !crossings) return undefined;
  const { x, y, floor } = outlook.at;
  crossings.update([x, y], floor);
  return outlook.along(way.route, crossings.list.slice(crossings.next), way.tautMetresFrom(x, y));
}

function quickest(scene: Scene, person: Person, outlook: Outlook, mostMetres: number): Route | undefined {
  const { agent, journey, itinerary } = person;
  const closedGates = journey.awaitsGate ? [] : journey.foundClosedGates;
  const router = scene.world.navigation.router({ stepFree: agent.stepFree, radius: agent.radius, closedGates });
  return quickestRoute(scene.ground, router, [outlook.at, itinerary.place], outlook, mostMetres)?.route;
}

/** For someone who has just been given the shortest way: the one that they like best, by what they know already. */
export function likedRoute(scene: Scene, person: Person, shortest: Route): Route {
  const { jams, escalators } = scene;
  const mayDiffer =
    Boolean(person.memory?.passageWaits.size || person.memory?.leftPassages.size) ||
    scene.usual.hasPassages ||
    shortest.rides.some((ride) => escalators.hasChoice(ride));
  if (!mayDiffer || !scene.isChoosing) return shortest;
  const outlook = new Outlook(scene, person);
  const { costMetres, metres, waitedSeconds } = outlook.along(shortest, jams.passages.along(shortest), shortest.metres);
  if (costMetres === metres) return shortest;
  // What they have seen they have weighed already; a usual wait is weighed now.
  const gainSeconds = person.memory || waitedSeconds === 0 ? 0 : person.recall().leastGainSeconds(waitedSeconds);
  return quickest(scene, person, outlook, costMetres - 1e-6 - outlook.speed * gainSeconds) ?? shortest;
}

function worstAvoided(scene: Scene, { waits }: Prospect, route: Route): Wait | undefined {
  const passages = new Set(scene.jams.passages.along(route).map(({ passage }) => passage));
  const isOnRoute = ({ passage, gate }: Wait): boolean =>
    passage === undefined ? route.gates.some((crossed) => crossed.gate === gate) : passages.has(passage);
  return waits
    .filter((wait) => wait.seconds >= LEAST_AVOIDED_SECONDS && !isOnRoute(wait))
    .sort((a, b) => b.seconds - a.seconds)[0];
}

export function waitInWords(scene: Scene, { passage, seconds, isForGate }: Wait): string {
  const { scenario, ground, jams } = scene;
  const name = passage === undefined ? 'the street' : passageName(scenario, ground, jams.passages.list[passage]);
  if (!isForGate) return `Saw a wait of ${durationInWords(seconds)} at ${name}`;
  return seconds > scene.world.day[1] - scene.seconds
    ? `Knew that ${name} would be closed`
    : `Would have waited ${durationInWords(seconds)} for ${name} to open`;
}

/** A route that is clearly better than the one that they are on. They are taken to turn to it. */
export function betterRoute(scene: Scene, person: Person, outlook: Outlook, prospect: Prospect): Route | undefined {
  const memory = person.recall();
  const gainMetres = outlook.speed * memory.leastGainSeconds(prospect.waitedSeconds);
  if (prospect.costMetres - prospect.metres <= gainMetres) return undefined;
  const route = quickest(scene, person, outlook, prospect.costMetres - gainMetres);
  const avoided = route && worstAvoided(scene, prospect, route);
  if (!avoided) return undefined;
  memory.changes++;
  if (avoided.passage !== undefined) memory.leftPassages.add(avoided.passage);
  const message = `${waitInWords(scene, avoided)}, and took another way.`;
  scene.note(person, { kind: 'rerouted', cause: avoided.isForGate ? 'way-closed' : 'crowd', message });
  return route;
}
