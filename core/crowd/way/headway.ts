import type { Person } from '../person.ts';
import type { Scene } from '../scene.ts';

const HEADWAY_METRES = 0.3;
const STALLED_SECONDS = 4;
const STUCK_SECONDS = 60;

/** True if the walker has made no headway for a while. After a minute of that they are recorded as stuck. */
export function watchHeadway(scene: Scene, person: Person, remainingMetres: number): boolean {
  if (remainingMetres < person.headwayMetres - HEADWAY_METRES) {
    person.noteHeadway(scene.seconds, remainingMetres);
    return false;
  }
  const seconds = scene.seconds - person.headwaySeconds;
  if (seconds >= STUCK_SECONDS && !person.wasStuck) {
    person.wasStuck = true;
    scene.note(person, { kind: 'stuck', cause: 'blocked', message: 'Made no headway for a minute.' });
  }
  return seconds >= STALLED_SECONDS;
}
