import { hourAt, hoursOfDay, hoursOfDays, inWholePeople, noCounts } from '../../analysis/by-hour.ts';
import { frontOf, passersBy } from '../../analysis/passers-by.ts';
import { mostRealPeople, realPeopleOf } from '../../analysis/real-people.ts';
import { type CountedRef, type HourlyMeasure, lineFigures, type ThingFigures } from '../../analysis/thing-figures.ts';
import { TRADE_LABELS, tradeOf } from '../../analysis/trade.ts';
import { hasSchedule } from '../../planning/schedule-figures.ts';
import { findThing } from '../../scenario/things.ts';
import type { Outcome } from './outcome.ts';

function settingOut({ model: { scenario }, schedules }: Outcome, id: string): HourlyMeasure[] {
  const day = hoursOfDay(scenario);
  const [hours, starters] = [noCounts(day), schedules.filter((one) => one.from === id && hasSchedule(one))];
  for (const schedule of starters) hours[hourAt(day, schedule.leave)] += realPeopleOf(scenario, schedule);
  return starters.length > 0 ? [{ label: 'Set out', hours: inWholePeople(hours) }] : [];
}

function placeFigures(outcome: Outcome, id: string): ThingFigures | undefined {
  const [{ scenario }, { floors }] = [outcome.model, outcome.model.ground()];
  const place = findThing(scenario, 'place', id);
  if (!place) return undefined;
  const trade = outcome.trade().find((one) => one.id === id);
  const passing = trade?.passersBy ?? passersBy(scenario, floors, outcome.legs(), [place]).get(id) ?? [];
  const [visited] = tradeOf(outcome.visits(), new Map([[id, passing]]));
  const { floor, lines } = frontOf(scenario.map, floors, place);
  const measures = [
    { label: TRADE_LABELS.visits, hours: visited?.visits ?? [] },
    { label: TRADE_LABELS.passersBy, hours: passing },
    ...settingOut(outcome, id),
  ];
  return { measures, floor, lines };
}

export interface SideFigures {
  /** Undefined on a side that lacks the place. A line that only another side has drawn is counted all the same. */
  figures?: ThingFigures;
  people: number;
  withoutSchedule: number;
  /** The most real people that one planned person stands for. */
  standsFor: number;
}

export function figuresOf(outcomes: readonly Outcome[], ref: CountedRef): { hours: number[]; sides: SideFigures[] } {
  const owner = outcomes.find(({ model }) => findThing(model.scenario, ref.kind, ref.id));
  const sides = outcomes.map((outcome): SideFigures => {
    const { schedules, model } = outcome;
    const figures =
      ref.kind === 'place' ? placeFigures(outcome, ref.id) : owner && lineFigures(outcome.streetsBeside(owner), ref);
    return {
      figures,
      people: schedules.length,
      withoutSchedule: schedules.filter((one) => !hasSchedule(one)).length,
      standsFor: mostRealPeople(model.scenario),
    };
  });
  return { hours: hoursOfDays(outcomes.map(({ model }) => model.scenario)), sides };
}
