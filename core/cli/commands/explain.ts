import { type Command, InvalidArgumentError } from 'commander';
import type { Agent } from '../../agents/agent.ts';
import { clockOf, isClock, secondsOf } from '../../common/clock.ts';
import { InputError } from '../../common/input-error.ts';
import { likingInWords } from '../../planning/explain/likings.ts';
import { type DepartureSweep, sweepDepartures } from '../../planning/explain/sweep.ts';
import { type WhyNot, whyNot } from '../../planning/explain/why-not.ts';
import { type WhyThis, whyThis } from '../../planning/explain/why-this.ts';
import type { PlannerKind, Schedule } from '../../planning/schedule.ts';
import { learntInWords } from '../../planning/words.ts';
import { MOST_DAYS, withDays } from '../../scenario/days.ts';
import { nameIn, personName } from '../../scenario/names.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import { Model } from '../../service/model.ts';
import { simulateModel } from '../../service/simulation.ts';
import { regularIn } from '../../service/timeline/regulars.ts';
import { jsonOption, seedOption, variantOption, wholeNumber } from '../options.ts';
import { printJson, printLine, printTable, withProgress } from '../output.ts';
import { budgetOption, plannerOption, withModel } from '../planning-options.ts';

interface Options {
  seed: number;
  planner: PlannerKind;
  budget?: number;
  leave?: number;
  days?: number;
  variant?: string;
  json?: boolean;
}

function clockArgument(text: string): number {
  if (!isClock(text)) throw new InvalidArgumentError('Give a time like 16:25.');
  return secondsOf(text);
}

/** A population's id alone means its first person. */
function personIn(model: Model, seed: number, id: string | undefined): Agent {
  const peopled = model.scenario.populations.filter(({ count }) => count > 0);
  const agent = model.agent(seed, id ?? '') ?? model.agent(seed, `${id ?? peopled[0]?.id}#1`);
  if (agent) return agent;
  const ids = peopled.slice(0, 5).map((population) => `"${population.id}#1" to "${population.id}#${population.count}"`);
  throw new InputError(ids.length > 0 ? `there is no person "${id}". There are ${ids.join(', ')}` : 'it has no people');
}

function routeInWords({ places }: Scenario, { visits, effort }: Schedule, usualPace: string): string {
  const stops = visits.map(({ place, pace }) => `${nameIn(places, place)}${pace === usualPace ? '' : ` (${pace})`}`);
  return effort === null ? 'no schedule' : stops.join(' > ');
}

function printWhyThis(
  scenario: Scenario,
  usualPace: string,
  { schedule, split, likings, alternatives }: WhyThis,
): void {
  const rows = schedule.visits.map((visit) => [
    nameIn(scenario.tasks, visit.task),
    nameIn(scenario.places, visit.place),
    visit.pace,
    visit.distance.toFixed(0),
    ...[visit.arrive, visit.start, visit.finish, visit.latestStart].map(clockOf),
  ]);
  printTable(['task', 'place', 'pace', 'level metres', 'arrives', 'starts', 'finishes', 'latest start'], rows);
  const parts = Object.entries(split).map(([part, effort]) => `${part} ${effort.toFixed(0)}`);
  printLine(`\nEffort ${schedule.effort?.toFixed(0)}: ${parts.join(', ')}.`);
  if (schedule.status === 'limit')
    printLine(`${schedule.reason} None costs less than ${schedule.lowerBound?.toFixed(0)}.`);
  for (const liking of likings) printLine(`${nameIn(scenario.places, liking.place)}: ${likingInWords(liking)}`);
  printLine(alternatives.length > 0 ? '\nThe next best:' : '\nNo other tasks or places would do.');
  for (const { schedule: other, loses, words } of alternatives)
    printLine(
      `  ${routeInWords(scenario, other, usualPace)}\n    ${loses < 0 ? 'saves' : 'loses'} ${Math.abs(loses).toFixed(0)}: ${words}`,
    );
}

function printWhyNot({ reason, clashes, advice, otherFixes }: WhyNot): void {
  printLine(`No schedule. ${reason}`);
  if (clashes.length > 0)
    printLine(
      `\n${clashes.length > 1 ? 'These cannot all hold' : 'This stands in the way'}:\n  ${clashes.join('\n  ')}`,
    );
  printLine(`\n${advice}`);
  for (const { label } of otherFixes) printLine(`  Or: ${label}.`);
}

function printSweep(scenario: Scenario, usualPace: string, { stretches }: DepartureSweep): void {
  printLine('\nAt other departures:');
  const rows = stretches.map(({ from, to, schedule }) => [
    clockOf(from),
    clockOf(to),
    schedule.effort?.toFixed(0) ?? '',
    routeInWords(scenario, schedule, usualPace),
  ]);
  printTable(['from', 'to', 'effort', 'schedule'], rows);
}

function explain(
  file: string,
  id: string | undefined,
  { seed, variant, json, leave, days, ...options }: Options,
): Promise<void> {
  return withModel(file, { variant }, async (loaded) => {
    const model = new Model(withDays(loaded.scenario, days));
    const { scenario } = model;
    const drawn = personIn(model, seed, id);
    const run =
      (days ?? 1) > 1 ? await withProgress((progress) => simulateModel(model, { seed, progress })) : undefined;
    const { world, agent, plannedOn } = regularIn(model.world(), run?.learning, {
      ...drawn,
      leave: leave ?? drawn.leave,
    });
    const why = whyThis(world, agent, options);
    const failure = why.schedule.status === 'infeasible' ? whyNot(world, agent) : undefined;
    const sweep = sweepDepartures(world, agent, { budget: options.budget });
    if (json) return printJson({ ...why, whyNot: failure ?? null, sweep, plannedOn });
    printLine(
      `${personName(scenario, agent.id)} leaves ${nameIn(scenario.places, agent.from)} at ${clockOf(agent.leave)}.\n`,
    );
    if (plannedOn) printLine(`${learntInWords(scenario, why.schedule, plannedOn, agent.spareSeconds)}\n`);
    if (failure) printWhyNot(failure);
    else if (why.schedule.effort === null) printLine(`No schedule. ${why.schedule.reason}`);
    else printWhyThis(scenario, agent.paces[0].id, why);
    printSweep(scenario, agent.paces[0].id, sweep);
  });
}

export function define(command: Command): void {
  command
    .argument('<file>', 'a scenario or a project')
    .argument('[person]', 'an id such as "parents#12" (default: the first person)')
    .option('--leave <time>', 'leave at this time instead', clockArgument)
    .option(
      '--days <n>',
      'walk the crowd for n days first, and explain their schedule on the last',
      wholeNumber(1, MOST_DAYS),
    )
    .action(explain);
  for (const option of [seedOption, plannerOption, budgetOption, variantOption, jsonOption])
    command.addOption(option());
}
