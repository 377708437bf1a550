import type { Agent, AgentPace } from '../agents/agent.ts';
import type { TimeSpan } from '../common/clock.ts';
import { unionOf } from '../ground/gates.ts';
import type { PlaceRouter } from '../ground/routing/place-router.ts';
import { LONGEST_DETOUR_METRES, reachesAcross } from '../ground/routing/way-round.ts';
import type { ClosedGates, Position } from '../ground/types.ts';
import { type Course, coursesOf } from './courses.ts';
import { delayAt } from './delays.ts';
import { gatesNoQuicker, serviceSecondsOf } from './gate-services.ts';
import type { GateWait, PlanStart } from './schedule.ts';
import type { World } from './world.ts';

/** Of one leg, among many gates. Those with the fewest gates gone round come first. */
const MOST_WAYS_TRIED = 16;
/** With more signals than this, searching round each red light on each leg takes many times as long as all the rest. */
const FEW_SIGNALS = 30;
/** So people then plan to wait this long at one, and decide on the spot whether to go round. */
const PATIENCE_AT_SIGNAL_SECONDS = 120;

/** One way of getting to a place, for somebody who sets out at a certain time and pace. */
export interface Leg {
  metres: number;
  /** At gates and in jams; infinite if a gate does not open again that day. */
  stoppedSeconds: number;
  /** The part of that in jams. */
  heldUpSeconds: number;
  /** The part of that in being let through ticket gates, which are these. */
  serviceSeconds: number;
  ticketGates: readonly number[];
  gateWaits: readonly GateWait[];
  closedGates: ClosedGates;
  /** Undefined for a plain leg. */
  end: Position | undefined;
}

/** The gates that a way goes round. */
interface Detour {
  /** These are walls, in a network of their own. */
  walled: ClosedGates;
  /** These are only left out of the search. */
  barred: ClosedGates;
}

/** The ways between places for one person, by the time of day. None is shorter than `router` says. */
export class Legs {
  /** Closed from the start to the end of the day, or found closed. */
  readonly alwaysClosed: ClosedGates;
  readonly router: PlaceRouter;
  /** After this a leg is the same whenever it begins; minus infinity if it always is. */
  readonly lastChange: number;
  private readonly world: World;
  private readonly agent: Agent;

  constructor(world: World, agent: Agent, { time, closedGates = [] }: PlanStart) {
    const rest: TimeSpan = [time, Math.max(time, world.day[1])];
    this.world = world;
    this.agent = agent;
    this.alwaysClosed = unionOf(world.gateTimes.closedThroughout(rest), closedGates);
    this.router = world.routerFor(agent, this.alwaysClosed);
    const lastJam = world.lastJamSeconds > time ? world.lastJamSeconds : -Infinity;
    this.lastChange = Math.max(world.gateTimes.lastChangeIn(rest), lastJam);
  }

  /** Whether the leg to a place is just its distance, which needs no route. */
  isPlain(to: number): boolean {
    return this.lastChange === -Infinity && !this.world.hasTicketGates && !this.world.endsAtArea(to);
  }

  /**
   * The shortest way, with a wait at each gate that is closed and a turn at each ticket gate; then the ways round those gates, and round the gates on
   * them, that may be sooner or cheaper than waiting. Which is best depends on the rest of the day.
   */
  waysTo(from: number | Position, to: number, depart: number, pace: AgentPace, load: number): Leg[] {
    const { world, agent } = this;
    if (from === to) return [this.plain(0)];
    const ways: Leg[] = [];
    const detours: Detour[] = [{ walled: this.alwaysClosed, barred: [] }];
    const tried = new Set<string>();
    const metresForASecond =
      pace.speed * (agent.queueCost > pace.cost + load ? agent.queueCost / (pace.cost + load) : 1);
    let shortestMetres = Infinity;
    // A longer way is both later and dearer than one that has been found.
    let mostMetres = Infinity;
    for (const detour of detours) {
      const router = detour.walled === this.alwaysClosed ? this.router : world.routerFor(agent, detour.walled);
      const course = coursesOf(world).between(router, from, to, detour.barred, mostMetres - shortestMetres);
      if (!course || course.metres > mostMetres) continue;
      shortestMetres = Math.min(shortestMetres, course.metres);
      const leg = this.walk(course, unionOf(detour.walled, detour.barred), depart, pace.speed);
      if (leg.stoppedSeconds < Infinity) ways.push(leg);
      mostMetres = Math.min(mostMetres, leg.metres + leg.stoppedSeconds * metresForASecond);
      for (const gates of this.hindrancesOn(leg)) {
        const closed = unionOf(leg.closedGates, gates);
        const key = `${closed}`;
        if (closed.length === leg.closedGates.length || tried.has(key) || detours.length >= MOST_WAYS_TRIED) continue;
        tried.add(key);
        detours.push(this.round(detour, gates, mostMetres - shortestMetres));
      }
    }
    return ways;
  }

  plain(metres: number): Leg {
    return {
      metres,
      stoppedSeconds: 0,
      heldUpSeconds: 0,
      serviceSeconds: 0,
      ticketGates: [],
      gateWaits: [],
      closedGates: this.alwaysClosed,
      end: undefined,
    };
  }

  /** What a better way would have to go round: a gate that is waited at, or a whole line of ticket gates. */
  private hindrancesOn({ gateWaits, ticketGates }: Leg): ClosedGates[] {
    const lines = ticketGates.map((gate) => {
      const line = gatesNoQuicker(this.world.navigation.ground.gates, gate);
      return ticketGates.some((other) => other !== gate && line.includes(other)) ? [gate] : line;
    });
    const { gateTimes, signalCount } = this.world;
    const isPutUpWith = ({ gate, from, until }: GateWait): boolean =>
      signalCount > FEW_SIGNALS && until - from <= PATIENCE_AT_SIGNAL_SECONDS && gateTimes.isSignal(gate, from);
    return [...gateWaits.filter((wait) => !isPutUpWith(wait)).map(({ gate }) => [gate]), ...lines];
  }

  /** A long closure is worth a network. Red lights are not, and there are too many sets of them. */
  private round({ walled, barred }: Detour, gates: ClosedGates, mostExtraMetres: number): Detour {
    const { ground } = this.world.navigation;
    const needsNoNetwork = (gate: number): boolean =>
      ground.gates[gate].isSignal ||
      (mostExtraMetres < LONGEST_DETOUR_METRES && reachesAcross(ground, this.router, ground.gates[gate]));
    return gates.every(needsNoNetwork)
      ? { walled, barred: unionOf(barred, gates) }
      : { walled: unionOf(walled, gates), barred };
  }

  private walk({ metres, checkpoints, end }: Course, closedGates: ClosedGates, depart: number, speed: number): Leg {
    const gateWaits: GateWait[] = [];
    const ticketGates: number[] = [];
    let [stoppedSeconds, heldUpSeconds, serviceSeconds] = [0, 0, 0];
    for (const checkpoint of checkpoints) {
      const reached = depart + checkpoint.metres / speed + stoppedSeconds;
      if ('jam' in checkpoint) {
        const seconds = delayAt(checkpoint.jam, reached);
        heldUpSeconds += seconds;
        stoppedSeconds += seconds;
        continue;
      }
      const next = this.world.gateTimes.opensAt(checkpoint.gate, reached);
      if (next > reached) {
        const opens = next > this.world.day[1] ? Infinity : next;
        gateWaits.push({ gate: checkpoint.gate, from: reached, until: opens });
        stoppedSeconds += opens - reached;
        if (opens === Infinity) break;
      }
      const seconds = serviceSecondsOf(this.world.navigation.ground.gates[checkpoint.gate]);
      if (seconds > 0) ticketGates.push(checkpoint.gate);
      serviceSeconds += seconds;
      stoppedSeconds += seconds;
    }
    return { metres, stoppedSeconds, heldUpSeconds, serviceSeconds, ticketGates, gateWaits, closedGates, end };
  }
}
