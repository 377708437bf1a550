import type { Patch } from 'immer';
import { clockOf, durationInWords } from '../../common/clock.ts';
import { distanceBetween } from '../../common/geometry.ts';
import { clamp, sumBy } from '../../common/numbers.ts';
import { counted } from '../../common/words.ts';
import type { Findings, Flag } from '../checks/findings.ts';
import type { Fix } from '../problem.ts';
import type { Scenario } from '../scenario.ts';
import {
  alightingOnDay,
  callsOf,
  callsOnDay,
  isPlatform,
  type PlatformPlace,
  platformAlightedAt,
  populationsAlightingAt,
} from './calls.ts';
import { MOST_CALLS, populationsMatching, usualVehicle } from './edits.ts';
import { frameOf, MOST_DOORS } from './geometry.ts';
import { type Call, DEFAULT_DOOR_WIDTH_METRES, doorWidthOf, kindOfVehicle } from './vehicle.ts';

const LONGEST_DWELL_SECONDS = 6 * 3600;
const EDGE_METRES = { least: 1, most: 2000 };
const DOOR_METRES = { least: 0.5, most: 20 };
const AREA_DEPTH_METRES = 4;

type Path = Patch['path'];
/** `path` leads from the place to the field. A fix without a value removes the field. */
type Fault = (path: Path, cause: string, fix?: [label: string, value?: unknown], severity?: 'warning') => void;

const isCount = (value: number | undefined): boolean => value === undefined || (Number.isInteger(value) && value >= 0);

function faultsOf({ at, floor }: PlatformPlace, index: number, flag: Flag): Fault {
  return (path, cause, mend, severity) => {
    const field = path
      .map((key) => (typeof key === 'number' ? `[${key}]` : `.${key}`))
      .join('')
      .slice(1);
    const [label, value] = mend ?? [];
    const whole = ['places', index, ...path];
    const patch: Patch = value === undefined ? { op: 'remove', path: whole } : { op: 'add', path: whole, value };
    flag(field, cause, {
      location: { at, floor },
      ...(label && { fix: { label, patches: [patch] } }),
      ...(severity && { severity }),
    });
  };
}

/** The numbers that a vehicle and each of its calls have. */
function checkNumbers(
  fault: Fault,
  path: Path,
  whose: string,
  { dwell, room, alight }: Omit<Call, 'time'>,
  usualDwell: number,
): void {
  if (dwell !== undefined && !(dwell >= 1 && dwell <= LONGEST_DWELL_SECONDS))
    fault(
      [...path, 'dwell'],
      `${whose} dwell must be from 1 s to ${durationInWords(LONGEST_DWELL_SECONDS)}, not ${dwell} s`,
      [`Let it stand for ${durationInWords(usualDwell)}`, usualDwell],
    );
  if (!isCount(room))
    fault([...path, 'room'], `${whose} room must be a whole number, 0 or more, not ${room}`, ['Remove the number']);
  if (!isCount(alight))
    fault([...path, 'alight'], `${whose} number who alight must be a whole number, 0 or more, not ${alight}`, [
      'Remove the number',
    ]);
}

function checkShape(place: PlatformPlace, fault: Fault): void {
  const { vehicle } = place;
  const { edge, doors } = vehicle;
  const [metres, width] = [distanceBetween(...edge), doorWidthOf(vehicle)];
  if (!(metres >= EDGE_METRES.least && metres <= EDGE_METRES.most)) {
    fault(
      ['vehicle', 'edge'],
      `its edge must be from ${EDGE_METRES.least} to ${EDGE_METRES.most} m long. Drag one of its ends`,
    );
    return;
  }
  if (!place.area)
    fault(['area'], 'a platform needs an area for people to wait in', [
      'Give it one along its edge',
      frameOf(place).strip(0, AREA_DEPTH_METRES),
    ]);
  const mostDoors = clamp(Math.floor(metres / width), 1, MOST_DOORS);
  if (!(width >= DOOR_METRES.least && width <= DOOR_METRES.most))
    fault(
      ['vehicle', 'doorWidth'],
      `its doors must be from ${DOOR_METRES.least} to ${DOOR_METRES.most} m wide, not ${width}`,
      [`Make them ${DEFAULT_DOOR_WIDTH_METRES} m wide`],
    );
  else if (!Number.isInteger(doors) || doors < 1 || doors > mostDoors) {
    const fitting = clamp(Math.round(doors), 1, mostDoors);
    fault(['vehicle', 'doors'], `its edge has room for 1 to ${mostDoors} doors, not ${doors}`, [
      `Give it ${counted(fitting, 'door')}`,
      fitting,
    ]);
  }
  if (place.capacity !== undefined)
    fault(
      ['capacity'],
      `capacity does nothing at a platform: the ${kindOfVehicle(vehicle)}’s room says how many board`,
      ['Remove the capacity'],
      'warning',
    );
}

function checkTimetable(scenario: Scenario, { vehicle }: PlatformPlace, fault: Fault): void {
  const [kind, usual] = [kindOfVehicle(vehicle), usualVehicle(scenario, vehicle.edge)];
  checkNumbers(fault, ['vehicle'], `the ${kind}’s`, vehicle, usual.dwell);
  if (vehicle.timetable.length > MOST_CALLS) {
    fault(['vehicle', 'timetable'], `its timetable is past the limit of ${MOST_CALLS} calls`);
    return;
  }
  const calls = callsOf(vehicle);
  for (const [order, { index, opens, departs }] of calls.entries()) {
    const path = ['vehicle', 'timetable', index];
    checkNumbers(fault, path, `the ${clockOf(departs)}’s`, vehicle.timetable[index], usual.dwell);
    const before = calls[order - 1]?.departs ?? -Infinity;
    if (before === departs) fault(path, `the ${clockOf(departs)} is in its timetable twice`, ['Remove one']);
    else if (opens < before)
      fault([...path, 'dwell'], `the ${clockOf(departs)} would pull in before the ${clockOf(before)} has left`, [
        `Let it stand for ${durationInWords(departs - before)}`,
        departs - before,
      ]);
  }
  if (callsOnDay(vehicle, scenario.day).length === 0)
    fault(
      ['vehicle', 'timetable'],
      `no ${kind} calls between ${scenario.day.start} and ${scenario.day.end}`,
      ['Have one call every ten minutes', usual.timetable],
      'warning',
    );
}

function checkAlighting(scenario: Scenario, { id, vehicle, at, floor }: PlatformPlace, flag: Flag): void {
  const populations = populationsAlightingAt(scenario, id);
  const [listed, people] = [alightingOnDay(vehicle, scenario.day), sumBy(populations, ({ count }) => count)];
  if (listed === people || listed === 0) return;
  const extra = { severity: 'warning', location: { at, floor } } as const;
  const sets = `its timetable sets down ${counted(listed, 'person', 'people')}`;
  if (populations.length === 0) {
    flag(
      'vehicle.timetable',
      `${sets}, but no population alights here, so nobody gets off. Choose one under “Who gets off”`,
      extra,
    );
    return;
  }
  const patches: Patch[] = [{ op: 'replace', path: ['populations'], value: populationsMatching(scenario, id) }];
  flag(
    'vehicle.timetable',
    `${sets}, but the populations that alight here have ${people}, who are shared out in proportion`,
    { ...extra, fix: { label: `Make them ${listed}`, patches } },
  );
}

export function vehicles(findings: Findings): void {
  const { scenario } = findings;
  findings.each('place', (place, flag, index) => {
    if (!isPlatform(place)) return;
    const fault = faultsOf(place, index, flag);
    checkShape(place, fault);
    checkTimetable(scenario, place, fault);
    checkAlighting(scenario, place, flag);
  });
  findings.each('population', (population, flag, index) => {
    if (!population.alights) return;
    const platform = platformAlightedAt(scenario.places, population);
    const fix: Fix = {
      label: 'Let them set off at their own times',
      patches: [{ op: 'remove', path: ['populations', index, 'alights'] }],
    };
    if (!platform) flag('alights', 'its people get off a vehicle, but they do not start at a platform', { fix });
    else if (population.count > 0 && alightingOnDay(platform.vehicle, scenario.day) === 0)
      flag(
        'alights',
        `its people get off a ${kindOfVehicle(platform.vehicle)}, but the timetable sets nobody down during the day`,
        { fix, location: { at: platform.at, floor: platform.floor } },
      );
  });
}
