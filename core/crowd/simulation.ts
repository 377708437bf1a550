import type { Agent } from '../agents/agent.ts';
import { secondsOf } from '../common/clock.ts';
import type { Schedule } from '../planning/schedule.ts';
import type { World } from '../planning/world.ts';
import { indexById } from '../scenario/things.ts';
import { type FrameListener, Sampler } from './frames/sampler.ts';
import { GuardedDoors } from './gates/guarded-doors.ts';
import { Itineraries } from './life/itineraries.ts';
import { Looks } from './looks.ts';
import { CROWD_PRESETS, TICK_SECONDS } from './parameters.ts';
import { Parties } from './party/parties.ts';
import { Person } from './person.ts';
import { Rides } from './rides/rides.ts';
import { runRecordOf } from './run-record.ts';
import { Scene } from './scene.ts';
import type { RunRecord } from './stored-run.ts';

export interface SimulationInput {
  world: World;
  /** `schedules[i]` is that of `agents[i]`. */
  agents: readonly Agent[];
  schedules: readonly Schedule[];
  seed: number;
  listeners?: FrameListener[];
}

/** Walks the schedules as a crowd, a tick at a time. */
export class Simulation {
  readonly scene: Scene;
  private readonly itineraries: Itineraries;
  private readonly parties: Parties;
  private readonly rides: Rides;
  private readonly doors: GuardedDoors;
  private readonly looks: Looks;
  private readonly samplers: Sampler[];
  private readonly lastTick: number;

  constructor({ world, agents, schedules, seed, listeners = [] }: SimulationInput) {
    const { settings, populations, day } = world.scenario;
    const preset = CROWD_PRESETS[settings?.crowdPreset ?? 'measured'];
    const populationIndex = indexById(populations);
    const people = agents.map(
      (agent, index) =>
        new Person(index, agent, populationIndex.get(agent.population) ?? 0, schedules[index], preset, seed),
    );
    this.scene = new Scene(world, people);
    this.itineraries = new Itineraries(this.scene, (person) => this.parties.noteSetOut(person));
    this.parties = new Parties(this.scene, this.itineraries);
    this.rides = new Rides(this.scene);
    this.doors = new GuardedDoors(this.scene);
    this.looks = new Looks(this.scene, this.itineraries, this.rides);
    this.samplers = listeners.map((listener) => new Sampler(listener));
    this.lastTick = Math.round((secondsOf(day.end) - this.scene.startSeconds) / TICK_SECONDS);
    for (const person of people)
      if (person.hasSchedule && person.agent.party?.joinsAfter === undefined) this.itineraries.beginDay(person);
  }

  /** How much of the day has passed, from 0 to 1. */
  get fraction(): number {
    return Math.min(1, this.scene.ticks / Math.max(1, this.lastTick));
  }

  /** False once the day has ended or everyone has gone. */
  tick(): boolean {
    const { scene, itineraries, rides } = this;
    if (!this.skipEmptyTime()) return false;
    if (scene.seconds >= scene.closures.nextChangeSeconds - 1e-6) itineraries.changeGates();
    scene.alarms.ringUntil(scene.seconds);
    if (scene.stepper.isAboutToSort) itineraries.entrances.admit(itineraries.onAppeared);
    itineraries.platforms.step();
    rides.step();
    itineraries.choices.step();
    itineraries.venues.step();
    this.parties.step();
    this.looks.lookAll();
    this.doors.beforeStep();
    scene.stepper.step();
    this.doors.afterStep();
    scene.counters.countSteps(scene.stepper, scene.seconds);
    for (const sampler of this.samplers) sampler.sample(scene, rides);
    if (scene.ticks === this.lastTick) return false;
    scene.goToTick(scene.ticks + 1);
    return true;
  }

  /** Call it once, when `tick` has returned false. */
  finish(): RunRecord {
    const gates = this.doors.finish();
    const record = runRecordOf(this.scene, this.itineraries.venues, this.itineraries.platforms.close());
    return gates.length > 0 ? { ...record, gates } : record;
  }

  /** With nobody about, the clock jumps to the next alarm. False if there is none. */
  private skipEmptyTime(): boolean {
    const { scene } = this;
    if (scene.bodies.count > 0 || this.rides.riders.size > 0 || !this.itineraries.entrances.isEmpty) return true;
    if (this.parties.hasWork) return true;
    if (this.itineraries.platforms.isSettingDown) return true;
    if (scene.alarms.nextSeconds === Infinity) return false;
    const tick = Math.ceil((scene.alarms.nextSeconds - scene.startSeconds) / TICK_SECONDS - 1e-6);
    scene.goToTick(Math.max(scene.ticks, Math.min(tick, this.lastTick)));
    return true;
  }
}
