/** The route that somebody likes best, where it is not the shortest. */
import type { Agent } from '../../agents/agent.ts';
import { cachedBy, remembered } from '../../common/cached.ts';
import type { TimeSpan } from '../../common/clock.ts';
import { RecentlyUsed } from '../../common/recently-used.ts';
import { positionOf } from '../../ground/graph/graph.ts';
import type { PlaceRouter } from '../../ground/routing/place-router.ts';
import { type Weights, weightedRoute } from '../../ground/routing/weighted-route.ts';
import type { Graph, Position, Route } from '../../ground/types.ts';
import type { RoutePreferences, Scenario } from '../../scenario/scenario.ts';
import { serviceSecondsOf } from '../gate-services.ts';
import type { Visit } from '../schedule.ts';
import type { World } from '../world.ts';
import { leaningAlong, leaningOf } from './leanings.ts';
import { type Scenery, type Streetscape, streetscapeOf } from './streetscape.ts';

/** Of a visit's time in hand, what may go on a longer way to it. The legs after it need some too. */
const SHARE_OF_TIME_IN_HAND = 0.25;

const MOST_KEPT_WEIGHTS = 256;

type Style = Required<RoutePreferences> & ReturnType<typeof leaningOf>;

function forEachArc<Value>(graph: Graph, measure: (from: Position, to: Position) => Value): Value[] {
  const values: Value[] = [];
  for (let node = 0; node < graph.nodeCount; node++)
    for (let arc = graph.firstArc[node]; arc < graph.firstArc[node + 1]; arc++)
      values.push(measure(positionOf(graph, node), positionOf(graph, graph.arcTarget[arc])));
  return values;
}

const hasStreetCosts = cachedBy(({ map }: Scenario): boolean => map.streets.some(({ cost }) => cost));
const leaningsOf = cachedBy((_: Graph) => new Map<number, Float32Array>());
const surveyOf = cachedBy((streetscape: Streetscape) => {
  const arcsOf = cachedBy((graph: Graph): Record<keyof Scenery, Float32Array> => {
    const all = forEachArc(graph, (from, to) => streetscape.along(from, to));
    const column = (part: keyof Scenery): Float32Array => Float32Array.from(all, (scenery) => scenery[part]);
    return { fronts: column('fronts'), traffic: column('traffic'), cost: column('cost') };
  });
  const weightsOf = cachedBy((_: Graph) => new RecentlyUsed<string, Weights>(MOST_KEPT_WEIGHTS));
  return { arcsOf, weightsOf };
});

function weigh(streetscape: Streetscape, graph: Graph, { variety, shopFronts, carFree, field, sign }: Style): Weights {
  const arcs = surveyOf(streetscape).arcsOf(graph);
  const leanings = remembered(leaningsOf(graph), field, () =>
    Float32Array.from(forEachArc(graph, (from, to) => leaningAlong(field, from, to))),
  );
  const felt = (leaning: number, fronts: number, traffic: number, cost: number): number =>
    1 + variety * sign * leaning + shopFronts * (1 - fronts) + carFree * traffic + cost;
  return {
    ofArc: (arc) => felt(leanings[arc], arcs.fronts[arc], arcs.traffic[arc], arcs.cost[arc]),
    between(from, to) {
      const { fronts, traffic, cost } = streetscape.along(from, to);
      return felt(leaningAlong(field, from, to), fronts, traffic, cost);
    },
    least: 1 - variety,
  };
}

/** How long a metre feels to the person. It is one object for all who feel alike. */
export function feltMetresOf(scenario: Scenario, { routes = {}, spotKey }: Agent, graph: Graph): Weights {
  const { variety = 0, shopFronts = 0, carFree = 0 } = routes;
  const style = { variety, shopFronts, carFree, ...leaningOf(variety > 0 ? spotKey : 0) };
  const streetscape = streetscapeOf(scenario);
  return surveyOf(streetscape)
    .weightsOf(graph)
    .get(Object.values(style).join(), () => weigh(streetscape, graph, style));
}

/** False for those who always take the shortest. */
export function hasOwnRoutes({ scenario }: World, { routes }: Agent): boolean {
  return Boolean(routes?.variety || routes?.shopFronts || routes?.carFree) || hasStreetCosts(scenario);
}

/** One leg of a plan, with the route that the plan counts on. */
export interface PlannedLeg {
  router: PlaceRouter;
  ends: [from: number | Position, toPlace: number];
  visit: Visit;
  /** When they set out. */
  seconds: number;
  route: Route;
}

/** Whether another route keeps them in time, and meets no hindrance that the planned one does not. */
function mayTake({ gateTimes, navigation }: World, { paces }: Agent, leg: PlannedLeg, other: Route): boolean {
  const { visit, seconds, route } = leg;
  const { speed } = paces.find(({ id }) => id === visit.pace) ?? paces[0];
  const walk: TimeSpan = [seconds, seconds + other.metres / speed];
  const isFree = (gate: number): boolean =>
    navigation.ground.gates[gate].isSignal ||
    (serviceSecondsOf(navigation.ground.gates[gate]) === 0 && !gateTimes.closedSpanIn(gate, walk));
  const isPlanned = (gate: number): boolean => route.gates.some((each) => each.gate === gate);
  return (
    (other.metres - route.metres) / speed <= SHARE_OF_TIME_IN_HAND * (visit.latestStart - visit.arrive) &&
    walk[1] <= visit.latestStart &&
    other.gates.every(({ gate }) => !visit.closedGates?.includes(gate) && (isFree(gate) || isPlanned(gate)))
  );
}

/** The route that feels shortest to the person, if their plan allows it; else the planned one. */
export function ownRoute(world: World, agent: Agent, leg: PlannedLeg): Route {
  if (!hasOwnRoutes(world, agent)) return leg.route;
  const weights = feltMetresOf(world.scenario, agent, leg.router.network.graph);
  const liked = weightedRoute(world.navigation.ground, leg.router, leg.ends, weights);
  return liked && mayTake(world, agent, leg, liked) ? liked : leg.route;
}
