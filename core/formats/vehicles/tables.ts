import { secondsHeld, WHY_NOT_BOARDED } from '../../analysis/vehicles/calls.ts';
import type { StoredRun } from '../../crowd/stored-run.ts';
import { nameIn } from '../../scenario/names.ts';
import type { Cell } from '../csv.ts';
import { header, time } from '../export/tables.ts';

type Recorded = Pick<StoredRun, 'scenario' | 'record'>;

export function callRows({ scenario, record }: Recorded): Cell[][] {
  return [
    header(
      'Platform, Platform name, Departure, Name, Held (s), Got off, Got on, Left behind, Missed it, Most on the platform, Highest density (people/m²)',
    ),
    ...(record.summary.calls ?? []).map((call) => [
      ...[call.place, nameIn(scenario.places, call.place), time(call.time), call.name, secondsHeld(call)],
      ...[call.alighted, call.boarded, call.leftBehind, call.missed, call.mostPeople, call.mostDensity],
    ]),
  ];
}

export function notBoardedRows({ scenario, record }: Recorded): Cell[][] {
  const platforms = new Set(record.summary.calls?.map(({ place }) => place));
  return [
    header('Person, Population, Platform, Platform name, Departure, What happened, Boarded at'),
    ...record.agents.flatMap(({ id, population, visits, notBoarded = [] }) =>
      notBoarded.map(({ place, time: departure, cause }) => {
        const later = visits.find((visit) => platforms.has(visit.place) && (visit.start ?? -Infinity) >= departure);
        return [
          id,
          population,
          place,
          nameIn(scenario.places, place),
          time(departure),
          WHY_NOT_BOARDED[cause],
          time(later?.start),
        ];
      }),
    ),
  ];
}
