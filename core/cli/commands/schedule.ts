import type { Command } from 'commander';
import { clockOf, minuteOf } from '../../common/clock.ts';
import type { PlannerKind, Schedule } from '../../planning/schedule.ts';
import { jsonOption, seedOption, threadsOption, variantOption } from '../options.ts';
import { printLine, printTable, withProgress } from '../output.ts';
import { budgetOption, plannerOption, withModel } from '../planning-options.ts';

interface Options {
  seed: number;
  threads: number;
  planner: PlannerKind;
  budget?: number;
  variant?: string;
  json?: boolean;
}

const PEOPLE_IN_A_WRITE = 500;

/** In pieces, because a million schedules do not fit in one string. */
async function printAgents(schedules: readonly Schedule[]): Promise<void> {
  const write = (text: string): Promise<unknown> => new Promise((resolve) => process.stdout.write(text, resolve));
  await write('{"agents":[');
  for (let first = 0; first < schedules.length; first += PEOPLE_IN_A_WRITE)
    await write(
      `${first > 0 ? ',' : ''}${JSON.stringify(schedules.slice(first, first + PEOPLE_IN_A_WRITE)).slice(1, -1)}`,
    );
  await write(']}\n');
}

function printPeople(schedules: readonly Schedule[]): void {
  const rows = schedules.map(({ id, leave, status, effort, visits, reason }) => [
    id,
    clockOf(leave),
    status,
    effort?.toFixed(0) ?? '',
    visits.map(({ start, task, place }) => `${minuteOf(start)} ${task} at ${place}`).join(', ') || (reason ?? ''),
  ]);
  printTable(['person', 'leaves', 'status', 'effort', 'visits'], rows);
  const count = (status: Schedule['status']): number =>
    schedules.filter((schedule) => schedule.status === status).length;
  printLine(`\n${count('planned')} planned, ${count('infeasible')} infeasible, ${count('limit')} at the search limit`);
}

function schedule(file: string, { variant, json, ...options }: Options): Promise<void> {
  return withModel(file, { variant }, async (model) => {
    const schedules = await withProgress((progress) => model.schedules({ ...options, progress }));
    await (json ? printAgents(schedules) : printPeople(schedules));
  });
}

export function define(command: Command): void {
  command.argument('<file>', 'a scenario or a project').action(schedule);
  for (const option of [seedOption, threadsOption, plannerOption, budgetOption, variantOption, jsonOption])
    command.addOption(option());
}
