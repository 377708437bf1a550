import type { Position } from '../../ground/types.ts';
import type { Person } from '../person.ts';
import type { Scene } from '../scene.ts';
import { isOnWay } from './gate-ahead.ts';

/** Takes bodies out of the hands of way finding for one step, and then gives them back as they were. */
export class Halts {
  private readonly scene: Scene;
  private readonly taken = new Map<Person, { pace: number; stands: number }>();

  constructor(scene: Scene) {
    this.scene = scene;
  }

  /** They stand at `at`, or stop dead. */
  halt(person: Person, at?: Position): void {
    const slot = this.take(person);
    if (!at) this.scene.bodies.setPace(slot, 0);
    else {
      this.scene.aimAt(person, at);
      this.scene.bodies.stands[slot] = 1;
    }
  }

  lead(person: Person, to: Position): void {
    this.scene.bodies.setPace(this.take(person), person.itinerary.pace.speed);
    this.scene.aimAt(person, to);
  }

  has(person: Person): boolean {
    return this.taken.has(person);
  }

  restore(): void {
    const { bodies } = this.scene;
    for (const [person, { pace, stands }] of this.taken) {
      const slot = bodies.slotOf[person.index];
      bodies.setPace(slot, pace);
      bodies.stands[slot] = stands;
      if (isOnWay(person)) bodies.nextLook[slot] = bodies.cruiseUntil[slot] = 0;
    }
    this.taken.clear();
  }

  private take(person: Person): number {
    const { slotOf, pace, stands } = this.scene.bodies;
    const slot = slotOf[person.index];
    if (!this.taken.has(person)) this.taken.set(person, { pace: pace[slot], stands: stands[slot] });
    return slot;
  }
}
