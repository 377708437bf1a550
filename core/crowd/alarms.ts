import FlatQueue from 'flatqueue';
import type { Person } from './person.ts';

interface Alarm {
  person: Person;
  number: number;
  ring: () => void;
}

/** What people will do at a set time. Until then they cost nothing. */
export class Alarms {
  private readonly queue = new FlatQueue<Alarm>();

  /** Replaces the person's earlier alarm. */
  set(person: Person, seconds: number, ring: () => void): void {
    this.queue.push({ person, number: ++person.alarm, ring }, seconds);
  }

  cancel(person: Person): void {
    person.alarm++;
  }

  get nextSeconds(): number {
    for (let first = this.queue.peek(); first && first.number !== first.person.alarm; first = this.queue.peek())
      this.queue.pop();
    return this.queue.peekValue() ?? Infinity;
  }

  ringUntil(seconds: number): void {
    while (this.nextSeconds <= seconds + 1e-6) {
      this.queue.pop()?.ring();
    }
  }
}
