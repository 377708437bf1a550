import { chancesOf } from '../activity/chances.ts';
import type { Agent } from '../agents/agent.ts';
import { directoryOf, type PlaceDirectory } from '../agents/place-directory.ts';
import { keyOfText, uniformOf } from '../agents/random.ts';
import { cachedBy, remembered } from '../common/cached.ts';
import { secondsOf, type TimeSpan } from '../common/clock.ts';
import { InputError } from '../common/input-error.ts';
import { RecentlyUsed } from '../common/recently-used.ts';
import { GateTimes } from '../ground/gate-times.ts';
import type { Navigation } from '../ground/navigation.ts';
import type { PlaceRouter } from '../ground/routing/place-router.ts';
import type { ClosedGates, Position } from '../ground/types.ts';
import { calendarOf, openSpans, placeHours } from '../scenario/hours.ts';
import type { MapEvent } from '../scenario/map.ts';
import type { PlaceRef, Scenario, Task } from '../scenario/scenario.ts';
import { boardingSpans } from '../scenario/vehicles/calls.ts';
import { Agenda, MOST_KEPT_AGENDAS } from './agenda.ts';
import { type DelayCurve, type Delays, endOf, NO_DELAYS } from './delays.ts';
import { DurationCurve } from './duration.ts';
import { drawSpot } from './own-spots.ts';
import type { Visit } from './schedule.ts';
import { clipSpans, earliestIn, withEvents } from './spans.ts';

/** A scenario as people know it when they plan. Everything is worked out on first use. Places are list indices. */
export class World {
  readonly scenario: Scenario;
  readonly navigation: Navigation;
  readonly day: TimeSpan;
  /** From door hours and known events. */
  readonly gateTimes: GateTimes;
  readonly hasTicketGates: boolean;
  readonly signalCount: number;
  /** For each place, 1 if walks to it end at its area. */
  readonly areaFlags: Uint8Array;
  /** The queues and jams that people expect. */
  readonly delays: Delays;
  /** The same by the index of the place, and of the passage. */
  readonly placeDelays: ReadonlyMap<number, DelayCurve>;
  readonly passageDelays: ReadonlyMap<number, DelayCurve>;
  /** After these no queue, and no jam, is expected; minus infinity if none ever is. */
  readonly lastQueueSeconds: number;
  readonly lastJamSeconds: number;
  private readonly directory: PlaceDirectory;
  private readonly tasks: Map<string, { task: Task; duration: DurationCurve }>;
  private readonly placeEvents = new Map<string, MapEvent[]>();
  private readonly spans = new Map<number, readonly TimeSpan[]>();
  private readonly worldExpecting = cachedBy(
    (delays: Delays): World => new World(this.scenario, this.navigation, delays),
  );
  private readonly agendas = new Map<string, Agenda>();
  private readonly shortenedAgendas = new RecentlyUsed<string, Agenda>(MOST_KEPT_AGENDAS);
  private readonly chances = new Map<string, { address: string; share: number; key: number }[]>();

  constructor(scenario: Scenario, navigation: Navigation, delays: Delays = NO_DELAYS) {
    this.scenario = scenario;
    this.navigation = navigation;
    this.day = [secondsOf(scenario.day.start), secondsOf(scenario.day.end)];
    this.gateTimes = new GateTimes(scenario, navigation.ground.gates, 'known');
    this.signalCount = navigation.ground.gates.filter(({ isSignal }) => isSignal).length;
    this.hasTicketGates = navigation.ground.gates.some(({ service }) => service);
    this.areaFlags = Uint8Array.from(scenario.places, (_, place) => Number(this.endsAtArea(place)));
    this.directory = directoryOf(scenario.places);
    this.delays = delays;
    this.placeDelays = new Map(delays.places.map(({ place, curve }) => [this.placeIndex(place), curve]));
    this.passageDelays = new Map(delays.passages.map(({ passage, curve }) => [passage, curve]));
    [this.lastQueueSeconds, this.lastJamSeconds] = [delays.places, delays.passages].map((list) =>
      list.map(({ curve }) => endOf(curve)).reduce((a, b) => Math.max(a, b), -Infinity),
    );
    this.tasks = new Map(scenario.tasks.map((task) => [task.id, { task, duration: new DurationCurve(task.duration) }]));
    for (const event of scenario.events)
      if ('place' in event.target && event.known !== false)
        this.placeEvents.set(event.target.place, [...(this.placeEvents.get(event.target.place) ?? []), event]);
  }

  /** The same scenario, for people who expect these delays. */
  expecting(delays: Delays): World {
    return this.worldExpecting(delays);
  }

  /** -1 if there is no such place. */
  placeIndex(id: string): number {
    return this.directory.indexOf.get(id) ?? -1;
  }

  /** -1 if the person has no place in that role. */
  placeOf(ref: PlaceRef, agent: Pick<Agent, 'own'>): number {
    return this.placeIndex('place' in ref ? ref.place : (agent.own.get(ref.own) ?? ''));
  }

  placesOffering(task: string): number[] {
    const types = this.scenario.placeTypes.filter((type) => type.tasks?.includes(task));
    return types.flatMap((type) => this.directory.ofType(type.id)).sort((a, b) => a - b);
  }

  /** Whether the person knows of the place from the start. */
  knows(agent: Pick<Agent, 'unknownPlaces'>, place: number): boolean {
    const { id, type } = this.scenario.places[place];
    return !agent.unknownPlaces.includes(id) && !agent.unknownPlaces.includes(type);
  }

  routerFor({ stepFree, radius }: Pick<Agent, 'stepFree' | 'radius'>, closedGates?: ClosedGates): PlaceRouter {
    return this.navigation.router({ stepFree, radius, closedGates });
  }

  /** Whether walks to the place end at its area. A drawn roadmap leads to its marker. */
  endsAtArea(place: number): boolean {
    return this.scenario.places[place]?.area !== undefined && this.navigation.ground.roadmap === undefined;
  }

  /** Where the person stands in a place's area. Undefined if it has none, or no ground in it. */
  spotOf(agent: Agent, place: number): Position | undefined {
    if (!this.scenario.places[place]?.area) return undefined;
    const router = this.routerFor(agent);
    const marker = router.standingPoint(place);
    return marker && drawSpot(router, marker, this.scenario.places[place], agent);
  }

  /** By its hours, its known events and, at a platform, its timetable. */
  openSpans(place: number): readonly TimeSpan[] {
    let spans = this.spans.get(place);
    if (!spans) {
      const { scenario } = this;
      const hours = openSpans(placeHours(scenario, scenario.places[place]), calendarOf(scenario));
      const events = this.placeEvents.get(scenario.places[place].id);
      const open = events ? withEvents(hours, events) : hours;
      const { vehicle } = scenario.places[place];
      spans = vehicle ? boardingSpans(vehicle).flatMap((span) => clipSpans(open, span)) : open;
      this.spans.set(place, spans);
    }
    return spans;
  }

  /** When a task with that window may start at the place. */
  startSpans(place: number, window: TimeSpan = this.day): TimeSpan[] {
    return clipSpans(this.openSpans(place), [Math.max(window[0], this.day[0]), Math.min(window[1], this.day[1])]);
  }

  /** Infinite if the visit can no longer start. */
  earliestStart(visit: Pick<Visit, 'place' | 'window'>, arrive: number): number {
    const { day } = this;
    const window = visit.window ?? day;
    const start = earliestIn(this.openSpans(this.placeIndex(visit.place)), Math.max(arrive, window[0], day[0]));
    return start <= Math.min(window[1], day[1]) ? start : Infinity;
  }

  /** What the task takes that person; without one, what others expect it to take. */
  duration(task: string, start: number, agent?: Agent): number {
    const { duration } = this.taskOf(task);
    return (agent ? duration.drawnFor(agent, task) : duration).at(start);
  }

  taskOf(id: string): { task: Task; duration: DurationCurve } {
    const found = this.tasks.get(id);
    if (!found) throw new InputError(`there is no task "${id}"`);
    return found;
  }

  /** The person's activity, without the nodes that their draws of `chance` leave out. */
  agendaFor({ activity, spotKey }: Pick<Agent, 'activity' | 'spotKey'>): Agenda {
    const chances = remembered(this.chances, activity, () =>
      chancesOf(this.scenario.activities, activity).map((chance) => ({ ...chance, key: keyOfText(chance.stream) })),
    );
    const skipped = chances.filter(({ key, share }) => uniformOf(spotKey, key) > share).map(({ address }) => address);
    if (skipped.length === 0) return this.agendaOf(activity);
    return this.shortenedAgendas.get(JSON.stringify([activity, skipped]), () => new Agenda(this, activity, skipped));
  }

  /** With every node in it. */
  agendaOf(activity: string): Agenda {
    let agenda = this.agendas.get(activity);
    if (!agenda) {
      agenda = new Agenda(this, activity);
      this.agendas.set(activity, agenda);
    }
    return agenda;
  }
}
