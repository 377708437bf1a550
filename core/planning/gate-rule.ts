import type { Agent } from '../agents/agent.ts';
import { gateCrossing } from '../ground/gates.ts';
import type { ClosedGates, GatePeriod, Position, Route, Router } from '../ground/types.ts';
import type { World } from './world.ts';

export interface GatedLeg {
  metres: number;
  /** The task cannot start before this, because the walker has to wait at a gate. */
  notBefore: number;
  closedGates: ClosedGates;
}

const union = (...lists: ClosedGates[]): number[] => [...new Set(lists.flat())].sort((a, b) => a - b);

/**
 * Doors and streets that open or close while somebody is out. A leg takes the shortest path; a gate on it that is shut
 * when the walker gets there is gone round, and if there is no way round, waited at until it opens.
 */
export class GateRule {
  /** Closed from the start to the end of the day. */
  readonly alwaysClosed: ClosedGates;
  /** After this no gate changes; minus infinity if none does. */
  readonly lastChange: number;
  private readonly everClosed: ClosedGates;
  private readonly periods: readonly GatePeriod[];
  private readonly world: World;
  private readonly agent: Agent;
  /** Where this is as short as the open way, no gate matters. */
  private clearOfGates: Router | undefined;
  private readonly routes = new Map<string, Route | undefined>();

  constructor(world: World, agent: Agent, now: number, foundClosed: ClosedGates = []) {
    this.world = world;
    this.agent = agent;
    const until = Math.max(now, world.day[1]);
    this.periods = world.gatePeriods.filter(({ span }) => span[1] > now && span[0] <= until);
    const lists = this.periods.map((period) => period.closedGates);
    this.everClosed = union(foundClosed, ...lists);
    this.alwaysClosed = this.everClosed.filter(
      (gate) => foundClosed.includes(gate) || lists.every((list) => list.includes(gate)),
    );
    this.lastChange =
      this.everClosed.length > this.alwaysClosed.length ? this.periods[this.periods.length - 1].span[0] : -Infinity;
  }

  /** `openMetres` is the distance with only `alwaysClosed` closed. */
  leg(from: number | Position, to: number, openMetres: number, depart: number, speed: number): GatedLeg {
    const { alwaysClosed, everClosed } = this;
    if (this.lastChange === -Infinity || openMetres === Infinity)
      return { metres: openMetres, notBefore: 0, closedGates: alwaysClosed };
    this.clearOfGates ??= this.world.routerFor(this.agent, everClosed);
    if (typeof from === 'number' && this.clearOfGates.distance(from, to) <= openMetres)
      return { metres: openMetres, notBefore: 0, closedGates: everClosed };
    let closedGates = alwaysClosed;
    let route = this.route(from, to, closedGates);
    while (route) {
      const passed = this.pass(route, depart, speed);
      if (passed.shutGates.length === 0) return { metres: route.metres, notBefore: 0, closedGates };
      const avoided = passed.shutGates.filter((gate) => !closedGates.includes(gate));
      const detour = avoided.map((gate) => union(closedGates, [gate])).find((closed) => this.route(from, to, closed));
      if (!detour) return { metres: route.metres, notBefore: passed.arrive, closedGates };
      closedGates = detour;
      route = this.route(from, to, closedGates);
    }
    return { metres: Infinity, notBefore: 0, closedGates };
  }

  /** Walks a route, waiting at every gate that is shut. */
  private pass(route: Route, depart: number, speed: number): { arrive: number; shutGates: number[] } {
    const shutGates: number[] = [];
    let setOff = depart;
    for (const { segment, gate } of route.gates) {
      const reached = setOff + this.metresToGate(route, segment, gate) / speed;
      const opens = this.opensAt(gate, reached);
      if (opens === reached) continue;
      shutGates.push(gate);
      if (opens === Infinity) return { arrive: Infinity, shutGates };
      setOff += opens - reached;
    }
    return { arrive: setOff + route.metres / speed, shutGates };
  }

  private opensAt(gate: number, time: number): number {
    const { periods } = this;
    const isAhead = (period: GatePeriod): boolean => period.span[1] > time || period === periods.at(-1);
    const open = periods.find((period) => isAhead(period) && !period.closedGates.includes(gate));
    return open ? Math.max(time, open.span[0]) : Infinity;
  }

  private metresToGate({ metres, points, remainingMetres }: Route, segment: number, gate: number): number {
    const [ax, ay, bx, by] = points.subarray(2 * segment, 2 * segment + 4);
    const share = gateCrossing(this.world.navigation.ground.gates[gate], [ax, ay], [bx, by]) ?? 0;
    return metres - remainingMetres[segment] + share * (remainingMetres[segment] - remainingMetres[segment + 1]);
  }

  private route(from: number | Position, to: number, closedGates: ClosedGates): Route | undefined {
    const key = `${typeof from === 'number' ? from : ''} ${to} ${closedGates}`;
    if (!this.routes.has(key)) this.routes.set(key, this.world.routerFor(this.agent, closedGates).route(from, to));
    return this.routes.get(key);
  }
}
