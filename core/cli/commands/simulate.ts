import { resolve } from 'node:path';
import { type Command, Option } from 'commander';
import { sampleWarning } from '../../agents/stands-for.ts';
import { settlingInWords } from '../../analysis/run/settling.ts';
import { CALL_COLUMNS, figuresOfCalls, heldInWords, isUsed, titleOfCall } from '../../analysis/vehicles/calls.ts';
import { durationInWords } from '../../common/clock.ts';
import { InputError } from '../../common/input-error.ts';
import type { FrameListener } from '../../crowd/frames/sampler.ts';
import type { DayFigures, RunRecord, RunSummary } from '../../crowd/stored-run.ts';
import { pedpyHeader, pedpyRows } from '../../formats/export/pedpy.ts';
import { streamAtomically } from '../../formats/files.ts';
import { withDays } from '../../scenario/days.ts';
import { floorsOf } from '../../scenario/map.ts';
import { Model } from '../../service/model.ts';
import { loadScenario, saveRun } from '../../service/scenario-io.ts';
import { type SimulateOptions, simulateModel } from '../../service/simulation.ts';
import { daysOption, jsonOption, positiveNumber, seedOption, threadsOption, variantOption } from '../options.ts';
import { printJson, printLine, printTable, warn, withProgress } from '../output.ts';

const MOST_FPS = 1000;

interface Flags {
  seed: number;
  threads: number;
  variant?: string;
  trajectories?: string;
  fps: number;
  days?: number;
  saveRun?: boolean;
  json?: boolean;
}

function simulate(path: string, model: Model, flags: Flags, listener?: FrameListener): Promise<RunRecord> {
  const { seed, threads } = flags;
  const run = (onChunk?: SimulateOptions['onChunk']): Promise<RunRecord> =>
    withProgress((progress) => simulateModel(model, { seed, threads, listener, onChunk, progress }));
  return flags.saveRun ? saveRun(path, flags, run) : run();
}

function simulateToFile(path: string, model: Model, flags: Flags, output: string): Promise<RunRecord> {
  if (resolve(output) === resolve(path))
    throw new InputError('the trajectories would replace the scenario', { file: output });
  const elevations = floorsOf(model.scenario.map).map((floor) => floor.elevation);
  return streamAtomically(output, (append) => {
    append(pedpyHeader(flags.fps));
    return simulate(path, model, flags, {
      fps: flags.fps,
      onFrame: (frame, number) => append(pedpyRows(frame, number, elevations)),
    });
  });
}

function printDays(days: DayFigures[]): void {
  printTable(
    ['Day', 'Mean time out', 'Queueing', 'Held up', 'Missed a window', 'Gave up a task', 'New plans'],
    days.map((day, at) => [
      at + 1,
      ...[day.meanSeconds, day.meanQueuedSeconds, day.meanHeldUpSeconds].map((seconds) => durationInWords(seconds)),
      ...[day.missed, day.abandoned, day.newPlans],
    ]),
  );
  printLine(`\n${settlingInWords(days)}\n`);
}

function printCalls({ calls, leftBehind, missedVehicle }: RunSummary): void {
  if (!calls) return;
  printLine();
  printTable(
    ['Platform', 'Leaves', ...CALL_COLUMNS],
    calls.filter(isUsed).map((call) => [call.place, titleOfCall(call), ...figuresOfCalls([call])]),
  );
  printLine(
    `\nIn all, ${leftBehind} were left behind and ${missedVehicle} missed their departure. ${heldInWords(calls) ?? ''}`.trimEnd(),
  );
}

function printSummary(summary: RunSummary): void {
  if (summary.days) printDays(summary.days);
  printTable(
    [summary.days ? `People on day ${summary.days.length}` : 'People', ''],
    [
      ['in all', summary.agents],
      ['with no possible schedule', summary.infeasible],
      ['finished', summary.finished],
      ["unfinished at the day's end", summary.unfinished],
      ['changed their plan', summary.replanned],
      ['gave up a task', summary.abandoned],
      ['were stuck for a minute', summary.stuck],
    ],
  );
  printCalls(summary);
  if (summary.counters.length === 0) return;
  printLine();
  printTable(
    ['Counter', 'Forward', 'Backward'],
    summary.counters.map(({ id, forward, backward }) => [id, forward, backward]),
  );
}

export function define(command: Command): void {
  command
    .argument('<file>', 'a scenario or a project')
    .addOption(seedOption())
    .addOption(threadsOption())
    .addOption(variantOption())
    .addOption(daysOption())
    .option('--trajectories <file>', "write everyone's positions, as the text that PedPy reads")
    .addOption(
      new Option('--fps <n>', 'frames a second of the trajectories').argParser(positiveNumber(MOST_FPS)).default(10),
    )
    .option('--save-run', 'keep the run in the .footfall project, for the studio, reports and exports')
    .addOption(jsonOption())
    .action(async (path: string, flags: Flags) => {
      const model = new Model(withDays(loadScenario(path, flags), flags.days));
      const sample = sampleWarning(model.scenario);
      if (sample) warn(sample);
      const { trajectories } = flags;
      const { summary } = await (trajectories
        ? simulateToFile(path, model, flags, trajectories)
        : simulate(path, model, flags));
      if (flags.json) printJson(summary);
      else printSummary(summary);
    });
}
