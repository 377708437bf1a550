import type { Person } from '../person.ts';
import type { Scene } from '../scene.ts';
import type { QueueHistory } from '../stored-run.ts';
import { Desk } from './desk.ts';
import type { WaitingLine } from './waiting-line.ts';

/** The turns at one place: its own servers, and the line before them, which other places may share. */
export class PlaceQueue {
  readonly line: WaitingLine;
  private readonly desk: Desk;
  private readonly isLimited: boolean;
  private readonly companions = new Set<Person>();

  constructor(scene: Scene, place: number, line: WaitingLine) {
    this.desk = new Desk(scene, place);
    this.line = line;
    this.isLimited = this.desk.capacity < Infinity;
    line.desks.push(this.desk);
  }

  get history(): QueueHistory {
    return this.desk.history;
  }

  /** Whether someone who came now would have to queue. */
  get isBusy(): boolean {
    return this.isLimited && (this.desk.isSpokenFor || this.line.waitsFor(this.desk));
  }

  /** The first of those who stand at hand, if a server is free for them. */
  get nextReady(): Person | undefined {
    return this.desk.hasFreeServer ? this.desk.ready.values().next().value : undefined;
  }

  /** This place, and the others that might call them from its queue. */
  placesFor(person: Person): number[] {
    return this.line.desksFor(person, this.desk).map(({ place }) => place);
  }

  /** They are on their way here, or wait for the place to open. */
  expect(person: Person): void {
    if (!this.takesTurn(person)) return;
    this.line.expected.add(person);
    this.line.forgetForecasts();
  }

  /** They have been let in, and should be there by then. */
  promise(person: Person, thereSeconds: number): void {
    if (!this.takesTurn(person)) return;
    this.line.expected.delete(person);
    this.desk.called.set(person, thereSeconds);
    this.line.forgetForecasts();
  }

  /** For someone who has stepped up. True if every server is still taken, or the lead of their party has yet to begin. */
  keepsWaiting(person: Person): boolean {
    const { desk } = this;
    const waits = this.takesTurn(person) ? !desk.hasFreeServer : desk.called.has(person.lead);
    if (waits) (this.takesTurn(person) ? desk.ready : this.companions).add(person);
    return waits;
  }

  /** Those of their party who stood at hand for them to begin. */
  takeCompanionsOf({ company }: Person): Person[] {
    return company?.filter((one) => this.companions.delete(one)) ?? [];
  }

  serve(person: Person, untilSeconds: number): void {
    if (!this.takesTurn(person)) return;
    this.release(person);
    this.desk.served.set(person, untilSeconds);
  }

  /** Whether they were served, queueing or only expected. */
  release(person: Person): void {
    const { line } = this;
    if (!this.isLimited) return;
    this.companions.delete(person);
    line.forgetForecasts();
    if (!line.expected.delete(person) && !this.desk.release(person)) line.remove(person);
  }

  /** From their arrival, or from now if they stand in the queue. A wait for the place to open is not part of it. */
  expectedWaitSeconds(person: Person, arrivalSeconds: number): number {
    const { desk, line } = this;
    return line.forecastFor(desk, line.desksFor(person, desk)).waitSeconds(person, desk.place, arrivalSeconds);
  }

  /** Of someone who joined now. */
  waitSecondsNow(person?: Person): number {
    const { desk, line } = this;
    if (!this.isBusy) return 0;
    return line.forecastFor(desk, person ? line.desksFor(person, desk) : line.usualDesks(desk)).newcomerSeconds;
  }

  /** The lead of a party takes one for them all. */
  private takesTurn(person: Person): boolean {
    return this.isLimited && person.lead === person;
  }
}
