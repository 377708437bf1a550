import { DAY_SECONDS, durationInWords, secondsOf } from '../../common/clock.ts';
import { MOST_DAYS } from '../days.ts';
import { typicalOf } from '../edits/drawn.ts';
import { LIMITS } from '../limits.ts';
import type { Archetype, Distribution, DrawnClock, DrawnNumber, Task } from '../scenario.ts';
import type { Findings, Flag } from './findings.ts';

interface Range {
  words: string;
  holds(value: number): boolean;
}

const LARGEST = 1e9;
const POSITIVE: Range = { words: `above 0 (and at most ${LARGEST})`, holds: (value) => value > 0 && value <= LARGEST };
const NOT_NEGATIVE: Range = {
  words: `0 or more (and at most ${LARGEST})`,
  holds: (value) => value >= 0 && value <= LARGEST,
};
const ANY: Range = { words: `within ±${LARGEST}`, holds: (value) => Math.abs(value) <= LARGEST };
export const between = (least: number, most: number): Range => ({
  words: `from ${least} to ${most}`,
  holds: (value) => value >= least && value <= most,
});
const wholeFrom = (least: number): Range => ({
  words: `a whole number, ${least} or more`,
  holds: (value) => Number.isInteger(value) && value >= least,
});
const DAYS: Range = {
  words: `a whole number from 1 to ${MOST_DAYS}`,
  holds: (value) => wholeFrom(1).holds(value) && value <= MOST_DAYS,
};

export function expect(flag: Flag, field: string, value: number | undefined, range: Range): void {
  if (value !== undefined && !range.holds(value)) flag(field, `${field} must be ${range.words}, not ${value}`);
}

function expectWeights(flag: Flag, field: string, weights: number[]): void {
  if (weights.some((weight) => weight < 0)) flag(field, `${field} has a negative weight`);
  else if (!weights.some((weight) => weight > 0)) flag(field, `${field} needs a weight above 0`);
}

/** Checks a distribution's own sense, and returns the values that it names. */
function namedValues<Value>(
  flag: Flag,
  field: string,
  drawn: Distribution<Value>,
  amount: (value: Value) => number,
): number[] {
  if ('oneOf' in drawn) {
    expectWeights(
      flag,
      `${field}.oneOf`,
      drawn.oneOf.map(([, weight]) => weight),
    );
    return drawn.oneOf.map(([value]) => amount(value));
  }
  if ('exponential' in drawn) {
    const { exponential: mean, min } = drawn;
    if (min !== undefined && amount(min) > amount(mean))
      flag(field, `${field} has a mean of ${mean}, which is below its least value, ${min}`);
    return min === undefined ? [amount(mean)] : [amount(mean), amount(min)];
  }
  const ends = 'uniform' in drawn ? drawn.uniform : [drawn.min, drawn.max];
  const [low, high] = ends.map((end) => (end === undefined ? undefined : amount(end)));
  if (low !== undefined && high !== undefined && low > high)
    flag(field, `${field} runs backwards, from ${ends[0]} to ${ends[1]}`);
  const values = [low, high].filter((end) => end !== undefined);
  if ('uniform' in drawn) return values;
  const [mean, spread] = drawn.normal;
  if (typeof spread === 'number' && spread < 0) flag(`${field}.normal`, `${field} has a negative standard deviation`);
  return [amount(mean), ...values];
}

export function expectDrawn(flag: Flag, field: string, drawn: DrawnNumber | undefined, range: Range): void {
  const values = typeof drawn === 'object' ? namedValues(flag, field, drawn, Number) : [drawn];
  expect(
    flag,
    field,
    values.find((value) => value !== undefined && !range.holds(value)),
    range,
  );
}

function expectRising(flag: Flag, field: string, points: [string, number][]): boolean {
  const fallsAt = points.findIndex(([time], index) => index > 0 && secondsOf(time) <= secondsOf(points[index - 1][0]));
  if (fallsAt > 0) flag(`${field}[${fallsAt}]`, `the times of ${field} must rise, but ${points[fallsAt][0]} does not`);
  return fallsAt < 0;
}

function durationRange({ duration }: Task, flag: Flag): void {
  if (!Array.isArray(duration)) {
    expectDrawn(flag, 'duration', duration, NOT_NEGATIVE);
    return;
  }
  if (duration.length === 0) flag('duration', 'duration has no points');
  if (!expectRising(flag, 'duration', duration)) return;
  for (const [index, [time, seconds]] of duration.entries()) {
    expect(flag, `duration[${index}]`, seconds, NOT_NEGATIVE);
    const [timeBefore, secondsBefore] = duration[Math.max(0, index - 1)];
    if (secondsOf(time) + seconds < secondsOf(timeBefore) + secondsBefore) {
      flag(`duration[${index}]`, `duration falls faster than the clock runs between ${timeBefore} and ${time}`);
    }
  }
}

function archetypeRanges(
  { paces, waitCost, taste, routes, tasks = {}, placeEffort = {}, own = {}, body, escalatorShare }: Archetype,
  flag: Flag,
): void {
  if (paces.length === 0) flag('paces', 'it needs at least one pace');
  for (const [index, pace] of paces.entries()) {
    expectDrawn(flag, `paces[${index}].speed`, pace.speed, POSITIVE);
    expectDrawn(flag, `paces[${index}].cost`, pace.cost, NOT_NEGATIVE);
  }
  expectDrawn(flag, 'waitCost', waitCost, NOT_NEGATIVE);
  expectDrawn(flag, 'taste', taste, NOT_NEGATIVE);
  expect(flag, 'routes.variety', routes?.variety, between(0, LIMITS.routeVariety));
  expect(flag, 'routes.shopFronts', routes?.shopFronts, between(0, LIMITS.routeCost));
  expect(flag, 'routes.carFree', routes?.carFree, between(0, LIMITS.routeCost));
  for (const [task, { effort, penalty }] of Object.entries(tasks)) {
    expectDrawn(flag, `tasks.${task}.effort`, effort, NOT_NEGATIVE);
    expectDrawn(flag, `tasks.${task}.penalty`, penalty, NOT_NEGATIVE);
  }
  for (const [id, effort] of Object.entries(placeEffort)) expectDrawn(flag, `placeEffort.${id}`, effort, ANY);
  for (const [role, weights] of Object.entries(own)) {
    if (Object.keys(weights).length > 0) expectWeights(flag, `own.${role}`, Object.values(weights));
    else flag(`own.${role}`, `its own "${role}" needs a place type to be drawn from`);
  }
  expect(flag, 'escalatorShare', escalatorShare, between(0, 1));
  expectDrawn(flag, 'body.radius', body?.radius, between(0.05, 1));
  expectDrawn(flag, 'body.timeGap', body?.timeGap, between(0.1, 5));
}

function leaveRange(leave: DrawnClock, flag: Flag): void {
  if (typeof leave === 'string') return;
  if ('curve' in leave) {
    expectRising(flag, 'leave.curve', leave.curve);
    expectWeights(
      flag,
      'leave.curve',
      leave.curve.map(([, rate]) => rate),
    );
  } else if ('slots' in leave) {
    expectDrawn(flag, 'leave.before', leave.before, ANY);
  } else if ('timetable' in leave) {
    if (!leave.timetable.some(({ count }) => count > 0)) flag('leave.timetable', 'its timetable brings nobody');
    for (const [index, { count, spread }] of leave.timetable.entries()) {
      expect(flag, `leave.timetable[${index}].count`, count, wholeFrom(0));
      expect(flag, `leave.timetable[${index}].spread`, spread, NOT_NEGATIVE);
    }
  } else {
    namedValues(flag, 'leave', leave, secondsOf);
  }
}

function populationRanges(findings: Findings): void {
  let people = 0;
  findings.each('population', ({ count, activityMix = [], leave, party }, flag) => {
    expectDrawn(flag, 'party', party, between(1, LIMITS.party));
    expect(flag, 'count', count, wholeFrom(0));
    if (people <= LIMITS.agents && people + count > LIMITS.agents) {
      flag('count', `a count of ${count} passes the limit of ${LIMITS.agents} people in a scenario`);
    }
    people += count;
    if (activityMix.length > 0)
      expectWeights(
        flag,
        'activityMix',
        activityMix.map(([, weight]) => weight),
      );
    leaveRange(leave, flag);
  });
}

function mapRanges(findings: Findings): void {
  const size = between(0.001, 1000);
  findings.each('area', ({ wallThickness }, flag) => expect(flag, 'wallThickness', wallThickness, between(0, 1000)));
  findings.each('wall', ({ thickness }, flag) => expect(flag, 'thickness', thickness, between(0, 1000)));
  findings.each('street', ({ traffic, cost }, flag) => {
    expect(flag, 'traffic', traffic, between(0, 1));
    expect(flag, 'cost', cost, between(0, LIMITS.routeCost));
  });
  findings.each('underlay', ({ metresPerPixel }, flag) => expect(flag, 'metresPerPixel', metresPerPixel, POSITIVE));
  findings.each('connector', ({ kind, stops, width, capacity, wait, speed }, flag) => {
    if (kind === 'lift' ? stops.length < 2 : stops.length !== 2) {
      flag('stops', `it needs two stops${kind === 'lift' ? ' or more' : ''}, not ${stops.length}`);
    }
    expect(flag, 'width', width, size);
    expect(flag, 'capacity', capacity, wholeFrom(1));
    expect(flag, 'wait', wait, NOT_NEGATIVE);
    expect(flag, 'speed', speed, POSITIVE);
  });
  for (const [index, { length, width }] of findings.scenario.map.roadmap?.edges.entries() ?? []) {
    const flag: Flag = (field, cause) =>
      findings.add(`map.roadmap.edges[${index}].${field}`, `A roadmap edge: ${cause}.`);
    expect(flag, 'length', length, NOT_NEGATIVE);
    expect(flag, 'width', width, size);
  }
}

export function ranges(findings: Findings): void {
  const { day, places, settings } = findings.scenario;
  if (secondsOf(day.end) < secondsOf(day.start)) {
    findings.add('day.end', `The day ends at ${day.end}, before it starts. Hours up to 47 reach into the next day.`);
  }
  if (places.length > LIMITS.places)
    findings.add('places', `There are more places than the limit of ${LIMITS.places}.`);
  const flagSettings: Flag = (field, cause) => findings.add(`settings.${field}`, `The settings: ${cause}.`);
  expect(flagSettings, 'searchBudget', settings?.searchBudget, wholeFrom(1));
  expect(flagSettings, 'days', settings?.days, DAYS);
  findings.each('task', (task, flag, index) => {
    const value = Array.isArray(task.duration) ? undefined : Math.min(Math.abs(typicalOf(task.duration)), DAY_SECONDS);
    const patches = [{ op: 'replace' as const, path: ['tasks', index, 'duration'], value }];
    const fix = value === undefined ? undefined : { label: `Make it ${durationInWords(value)}`, patches };
    durationRange(task, (field, cause) => flag(field, cause, fix && { fix }));
    expect(flag, 'effort', task.effort, NOT_NEGATIVE);
    expect(flag, 'penalty', task.penalty, NOT_NEGATIVE);
  });
  findings.each('place', ({ capacity, weight, attraction, area }, flag) => {
    expect(flag, 'capacity', capacity, wholeFrom(1));
    expect(flag, 'weight', weight, NOT_NEGATIVE);
    expect(flag, 'attraction', attraction, POSITIVE);
    if (area && area.length < 3) flag('area', 'its area needs at least three points');
  });
  findings.each('archetype', archetypeRanges);
  populationRanges(findings);
  mapRanges(findings);
}
