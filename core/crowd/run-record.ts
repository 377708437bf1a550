import { roundedTo } from '../common/numbers.ts';
import type { Venues } from './life/venue.ts';
import { blankRecord } from './life/visit-records.ts';
import type { Person } from './person.ts';
import type { Scene } from './scene.ts';
import type { AgentRecord, CallFigures, CounterCrossings, CounterTotal, RunRecord, VisitRecord } from './stored-run.ts';

const tenths = (value: number): number => roundedTo(value, 1);
const tenthsOrNull = (value: number | null): number | null => (value === null ? null : tenths(value));

function visitsOf(person: Person, endSeconds: number): VisitRecord[] {
  const visits = person.itinerary.records;
  const { queuedSinceSeconds } = person.itinerary;
  if (queuedSinceSeconds !== undefined) person.itinerary.record.queuedSeconds += endSeconds - queuedSinceSeconds;
  for (const visit of person.itinerary.ahead.slice(visits.length - person.itinerary.done.length))
    visits.push(blankRecord(person, visit, visits));
  for (const visit of visits) {
    visit.arrive = tenthsOrNull(visit.arrive);
    visit.start = tenthsOrNull(visit.start);
    visit.finish = tenthsOrNull(visit.finish);
    visit.queuedSeconds = tenths(visit.queuedSeconds);
    visit.walkedMetres = tenths(visit.walkedMetres);
  }
  return visits;
}

function outcomeOf(person: Person): AgentRecord['outcome'] {
  if (!person.hasSchedule) return 'infeasible';
  // A schedule asks only that each task starts by the day's end.
  const hasBegunLast = person.itinerary.ahead.length === 1 && (person.itinerary.record?.start ?? null) !== null;
  return person.itinerary.ahead.length === 0 || hasBegunLast ? 'finished' : 'unfinished';
}

function agentRecordOf(person: Person, endSeconds: number): AgentRecord {
  const { id, population, from, leave } = person.schedule;
  const outcome = outcomeOf(person);
  const visits = visitsOf(person, endSeconds);
  const dropped = [...person.itinerary.dropped];
  const { ledger, trail } = person;
  trail.end();
  const lived = person.hasSchedule && {
    lived: ledger.close(endSeconds),
    legs: trail.legs,
    queuesLeft: ledger.queuesLeft,
  };
  return {
    id,
    population,
    outcome,
    from,
    plannedLeave: leave,
    leave: tenthsOrNull(person.itinerary.leftSeconds),
    visits,
    dropped,
    ...lived,
    ...(person.itinerary.notBoarded.length > 0 && { notBoarded: [...person.itinerary.notBoarded] }),
  };
}

function totalOf({ id, direction }: CounterCrossings): CounterTotal {
  const forward = direction.filter((sign) => sign > 0).length;
  return { id, forward, backward: direction.length - forward };
}

/** Call it once: it rounds the people's own records. */
export function runRecordOf(scene: Scene, venues: Venues, calls?: CallFigures[]): RunRecord {
  const { people, moments, counters } = scene;
  const agents = people.map((person) => agentRecordOf(person, scene.seconds));
  const withOutcome = (outcome: AgentRecord['outcome']): number =>
    agents.filter((agent) => agent.outcome === outcome).length;
  const notAboard = (wasLate: boolean): number =>
    agents.filter(({ notBoarded }) => notBoarded?.some(({ cause }) => (cause === 'late') === wasLate)).length;
  const summary = {
    agents: agents.length,
    infeasible: withOutcome('infeasible'),
    finished: withOutcome('finished'),
    unfinished: withOutcome('unfinished'),
    replanned: people.filter((person) => person.itinerary.hasReplanned).length,
    abandoned: people.filter((person) => person.itinerary.dropped.length > 0).length,
    stuck: people.filter((person) => person.journey.wasStuck).length,
    counters: counters.crossings.map(totalOf),
    ...(calls && { leftBehind: notAboard(false), missedVehicle: notAboard(true), calls }),
  };
  const span: RunRecord['span'] = [scene.startSeconds, tenths(scene.seconds)];
  const delays = {
    places: venues.log.curves().map(([place, curve]) => ({ place: scene.scenario.places[place].id, curve })),
    passages: scene.jams.log.curves().map(([passage, curve]) => ({ passage, curve })),
  };
  return { summary, span, agents, moments, crossings: counters.crossings, queues: venues.histories(), delays };
}
