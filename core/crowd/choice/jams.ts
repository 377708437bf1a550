import type { Point } from '../../common/geometry.ts';
import { REFERENCE_METRES_PER_SECOND } from '../../ground/connectors.ts';
import type { Ground } from '../../ground/ground.ts';
import type { Passage, Passages } from '../../ground/passages/passages.ts';
import type { Position } from '../../ground/types.ts';
import type { World } from '../../planning/world.ts';
import { CROWD_PARAMETERS, TICK_SECONDS } from '../parameters.ts';
import { liftRoundSeconds, passageFlow } from '../passage-flow.ts';
import type { Person, Stage } from '../person.ts';
import { DelayLog } from '../service/delay-log.ts';
import { Forecast } from '../service/forecast.ts';
import type { Bodies } from '../stepper/bodies.ts';
import { Crossings, metresToPassage } from './crossings.ts';
import { Layout } from './layout.ts';

const { choice } = CROWD_PARAMETERS;
const HEADS_FOR_PASSAGES: ReadonlySet<Stage> = new Set([
  'walking',
  'entering',
  'barred',
  'awaiting-flight',
  'awaiting-lift',
  'boarding-lift',
]);
/** The wait that is logged is that of someone who is this far off, and so behind the crowd. */
const LOGGED_AHEAD_SECONDS = 10;

const CELL_METRES = 32;

/** Cells 32 km apart share a number, which only has them watched for nothing. */
const cellOf = (floor: number, x: number, y: number): number =>
  ((floor & 1023) << 20) | ((Math.floor(x / CELL_METRES) & 1023) << 10) | (Math.floor(y / CELL_METRES) & 1023);

const hasTurned = ({ memory }: Person): boolean => memory !== undefined && memory.changes > 0;

/** What a survey needs of the scene. */
interface Surveyed {
  readonly world: World;
  readonly ground: Ground;
  readonly people: readonly Person[];
  readonly bodies: Bodies;
  readonly seconds: number;
  positionOf(person: Person): Position;
}

/**
 * Who is heading for each door, narrow spot and connector, and so what wait there will be. Its times count from the
 * last survey, and have everybody walk at one speed: in a crowd, the nearer go first.
 */
export class Jams {
  readonly log = new DelayLog(choice.surveyTicks * TICK_SECONDS);
  private readonly scene: Surveyed;
  private made: Layout | undefined;
  /** By passage: a person and their arrival, in turn. */
  private comers = new Map<number, number[]>();
  private forecasts = new Map<number, Forecast>();
  /** The cells in sight of a jam. Elsewhere people are counted less often: in a town that is most of the work. */
  private readonly watched = new Set<number>();
  private nextFullSeconds = -Infinity;
  private lastCount = 0;

  constructor(scene: Surveyed) {
    this.scene = scene;
  }

  get passages(): Passages {
    return this.layout.passages;
  }

  /** Undefined for someone who is on no way. */
  crossingsOf({ journey }: Person): Crossings | undefined {
    if (journey.way) journey.crossings ??= new Crossings(this.passages, journey.way);
    return journey.crossings;
  }

  /** Counts people afresh, and returns those who face a wait, the longest first. */
  survey(): number[] {
    const { bodies, people, seconds } = this.scene;
    if (this.passages.list.length === 0) return [];
    const before = this.forecasts;
    this.comers = new Map();
    this.forecasts = new Map();
    const { agent, layer, x, y, count } = bodies;
    const isFull = seconds >= this.nextFullSeconds || count > this.lastCount + choice.influxPeople;
    if (isFull) this.nextFullSeconds = seconds + choice.fullSurveySeconds - 1e-6;
    this.lastCount = count;
    for (let slot = 0; slot < count && (isFull || this.watched.size > 0); slot++) {
      const isCounted = agent[slot] >= 0 && (isFull || this.watched.has(cellOf(layer[slot], x[slot], y[slot])));
      if (isCounted) this.book(people[agent[slot]], before);
    }
    this.watched.clear();
    const delayed: { person: number; seconds: number }[] = [];
    for (const [passage, comers] of this.comers) {
      if (!this.mayHoldUp(passage, comers.length / 2)) continue;
      const forecast = this.forecastOf(passage);
      const waits = forecast.delayed(choice.leastDelaySeconds / 2);
      if (waits.length > 0) this.watch(this.passages.list[passage]);
      for (const wait of waits) if (wait.seconds > choice.leastDelaySeconds) delayed.push(wait);
      if (this.opensInSeconds(passage) === 0)
        this.log.note(passage, seconds + LOGGED_AHEAD_SECONDS, forecast.waitSeconds(LOGGED_AHEAD_SECONDS));
    }
    return [...new Set(delayed.sort((a, b) => b.seconds - a.seconds).map(({ person }) => person))];
  }

  /** The wait for other people, beyond any for a gate to open. */
  crowdSeconds(passage: number, arrivalSeconds: number, person: Person): number {
    if (!this.comers.has(passage)) return 0;
    const closedSeconds = Math.max(0, this.opensInSeconds(passage) - arrivalSeconds);
    const forecast = this.forecastOf(passage);
    const claimedSeconds = forecast.claimedSeconds(arrivalSeconds, choice.claimSeconds, person.index);
    return Math.max(0, forecast.waitSeconds(arrivalSeconds, person.index) - closedSeconds) + claimedSeconds;
  }

  /** Before someone changes their way, so that the next to choose see it at once. */
  cancel(person: Person): void {
    const crossings = person.journey.crossings;
    for (const { passage } of crossings?.list.slice(crossings.next) ?? []) {
      if (this.comers.has(passage)) this.forecastOf(passage).remove(person.index);
    }
  }

  /** `upstream` tells what holds them up before they get to the later passages. */
  book(person: Person, upstream = this.forecasts): void {
    const { way } = person.journey;
    const crossings = HEADS_FOR_PASSAGES.has(person.stage) ? this.crossingsOf(person) : undefined;
    if (!way || !crossings || crossings.next === crossings.list.length) return;
    const { x, y, floor } = this.scene.positionOf(person);
    const here: Point = [x, y];
    crossings.update(here, floor);
    const remainingMetres = way.tautMetresFrom(x, y);
    let waitedSeconds = 0;
    for (let at = crossings.next; at < crossings.list.length; at++) {
      const { passage, remainingMetres: beyond } = crossings.list[at];
      if (remainingMetres - beyond > choice.sightMetres) return;
      const isThere = at === crossings.next && (person.stage === 'awaiting-lift' || person.stage === 'boarding-lift');
      const metres = isThere ? 0 : metresToPassage(this.passages.list[passage], here, floor, remainingMetres - beyond);
      const arrivalSeconds = waitedSeconds + metres / REFERENCE_METRES_PER_SECOND;
      waitedSeconds += upstream.get(passage)?.waitSeconds(arrivalSeconds, person.index) ?? 0;
      const comers = this.comers.get(passage);
      if (comers) comers.push(person.index, arrivalSeconds);
      else this.comers.set(passage, [person.index, arrivalSeconds]);
      this.forecasts
        .get(passage)
        ?.add(person.index, arrivalSeconds, this.serviceOf(passage).seconds, hasTurned(person));
    }
  }

  get layout(): Layout {
    this.made ??= new Layout(this.scene.ground);
    return this.made;
  }

  private watch({ floor, middle: [x, y] }: Passage): void {
    const reach = Math.ceil(choice.sightMetres / CELL_METRES);
    for (let column = -reach; column <= reach; column++) {
      for (let row = -reach; row <= reach; row++)
        this.watched.add(cellOf(floor, x + column * CELL_METRES, y + row * CELL_METRES));
    }
  }

  private serviceOf(index: number): { servers: number; seconds: number } {
    const { world, ground } = this.scene;
    const passage: Passage = this.passages.list[index];
    const link = passage.ride && ground.links[passage.ride.link];
    if (passage.ride && link?.kind === 'lift')
      return { servers: link.capacity, seconds: liftRoundSeconds(link, passage.ride.stop) };
    return { servers: 1, seconds: 1 / passageFlow(world.scenario, ground, passage) };
  }

  private opensInSeconds(passage: number): number {
    const { world, seconds } = this.scene;
    const gate = this.layout.gateAt(passage);
    return gate === undefined ? 0 : Math.min(choice.neverSeconds, world.gateTimes.opensAt(gate, seconds) - seconds);
  }

  private mayHoldUp(passage: number, people: number): boolean {
    if (people < 2) return false;
    const { servers, seconds } = this.serviceOf(passage);
    return this.opensInSeconds(passage) + Math.floor((people - 1) / servers) * seconds > choice.leastDelaySeconds;
  }

  private forecastOf(passage: number): Forecast {
    let forecast = this.forecasts.get(passage);
    if (forecast) return forecast;
    const { servers, seconds } = this.serviceOf(passage);
    const comers = this.comers.get(passage) ?? [];
    forecast = new Forecast(servers, this.opensInSeconds(passage));
    for (let at = 0; at < comers.length; at += 2)
      forecast.add(comers[at], comers[at + 1], seconds, hasTurned(this.scene.people[comers[at]]));
    this.forecasts.set(passage, forecast);
    return forecast;
  }
}
