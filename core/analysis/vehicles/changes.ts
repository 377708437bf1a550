import { sameData } from '../../common/same-data.ts';
import { listInWords } from '../../common/words.ts';
import { type Call, kindOfVehicle, type Vehicle } from '../../scenario/vehicles/vehicle.ts';
import { fieldChangesInWords } from '../changes/fields.ts';

const MOST_NAMED = 3;

function timetableChanges(before: readonly Call[], after: readonly Call[]): string[] {
  const [was, is] = [before, after].map((calls) => new Map(calls.map((call) => [call.time, call])));
  const naming = (times: string[], fate: string): string[] => {
    if (times.length === 0) return [];
    return [`${times.length > MOST_NAMED ? `${times.length} calls` : `the ${listInWords(times)}`} ${fate}`];
  };
  const changed = after.filter((call) => was.has(call.time) && !sameData(was.get(call.time), call));
  const details = changed.flatMap((call) =>
    fieldChangesInWords(was.get(call.time) ?? {}, call).map((words) => `the ${call.time}’s ${words}`),
  );
  return [
    ...naming(
      [...is.keys()].filter((time) => !was.has(time)),
      'added',
    ),
    ...naming(
      [...was.keys()].filter((time) => !is.has(time)),
      'removed',
    ),
    ...(details.length > MOST_NAMED
      ? naming(
          changed.map(({ time }) => time),
          'changed',
        )
      : details),
  ];
}

export function vehicleChangesInWords(before: Vehicle | undefined, after: Vehicle | undefined): string[] {
  if (!before) return after ? [`a ${kindOfVehicle(after)} now calls`] : [];
  if (!after) return [`no ${kindOfVehicle(before)} calls any more`];
  return [
    ...fieldChangesInWords(before, after, ['timetable']).map((words) => `the ${kindOfVehicle(before)}’s ${words}`),
    ...timetableChanges(before.timetable, after.timetable),
  ];
}
