import type { Visit } from '../../planning/schedule.ts';
import type { Person } from '../person.ts';
import type { VisitRecord } from '../stored-run.ts';

/** The visit of the first schedule that this one stands for: the same task, after as many of that task. */
function plannedFor({ schedule }: Person, visit: Visit, before: readonly VisitRecord[]): VisitRecord['planned'] {
  let earlier = before.reduce((count, record) => count + Number(record.task === visit.task), 0);
  const planned = schedule.visits.find(({ task }) => task === visit.task && earlier-- === 0);
  if (!planned) return null;
  const { place, distance, arrive, start, finish } = planned;
  return { place, distance, arrive, start, finish };
}

/** The record of a visit that follows those in `before`, and has not begun. */
export function blankRecord(person: Person, visit: Visit, before: readonly VisitRecord[]): VisitRecord {
  const { task, place, pace } = visit;
  const planned = plannedFor(person, visit, before);
  return { task, place, pace, planned, arrive: null, start: null, finish: null, queuedSeconds: 0, walkedMetres: 0 };
}
