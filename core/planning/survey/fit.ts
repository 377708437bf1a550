import { InputError } from '../../common/input-error.ts';
import { ignoreProgress, type ReportProgress } from '../../common/progress.ts';
import { sameData } from '../../common/same-data.ts';
import { activitiesOf } from '../../scenario/edits/roles.ts';
import type { Archetype, Scenario } from '../../scenario/scenario.ts';
import { changed } from '../explain/changes.ts';
import { World } from '../world.ts';
import { type Knob, knobsOf, turned } from './knobs.ts';
import { meanScores, type Sampling, type Scores, type SetupScores, scoreSetup } from './representativeness.ts';
import type { Setup } from './setups.ts';

/** Of each round of the search, as a share of a value's size. */
const STEPS = [0.5, 0.25, 0.12];
const TURNS: [shift: number, widen: number][] = [
  [1, 0],
  [-1, 0],
  [0, 1],
  [0, -1],
];
const MOST_REPEATS_OF_A_TURN = 4;
const PEOPLE_WHILE_FITTING = 100;
/** A smaller gain is a few simulated people changing their minds, and would only fit noise. */
const LEAST_GAIN = 0.004;

export interface Comparison {
  setups: SetupScores[];
  mean: Scores;
}

export interface Fit {
  /** Those that the fitted setups use, tuned. */
  archetypes: Archetype[];
  fitted: { before: Scores; after: Scores };
  /** The setups that the fit never saw. Null if there are none. */
  heldOut: { setups: string[]; before: Scores; after: Scores } | null;
  /** Every setup, with the tuned archetypes. */
  after: Comparison;
}

export interface SurveyOptions extends Sampling {
  fit?: boolean;
  /** Names of the setups to keep out of the fit. By default every third, or the second of two. */
  holdOut?: string[];
  progress?: ReportProgress;
}

function compare(world: World, setups: readonly Setup[], sampling: Sampling, progress = ignoreProgress): Comparison {
  const scores = setups.map((setup, at) => {
    progress(at / setups.length, 'Planning each setup');
    return scoreSetup(world, setup, sampling);
  });
  return { setups: scores, mean: meanScores(scores) };
}

function knobsFor(world: World, setups: readonly Setup[]): Knob[] {
  return world.scenario.archetypes.flatMap((archetype) => {
    const activities = setups
      .filter(({ population }) => population.archetype === archetype.id)
      .flatMap(({ population }) => activitiesOf(population));
    const tasks = new Set(
      activities.flatMap((id) => world.agendaOf(id).activity.steps.map(({ task }) => world.taskOf(task).task)),
    );
    return activities.length > 0 ? knobsOf(archetype, [...tasks]) : [];
  });
}

/** A pattern search, one knob at a time, on the same simulated people throughout. */
function tune(world: World, setups: readonly Setup[], sampling: Sampling, progress: ReportProgress): Scenario {
  const scoreOf = (scenario: Scenario): number =>
    compare(new World(scenario, world.navigation), setups, sampling).mean.intersection;
  const knobs = knobsFor(world, setups);
  let best = { scenario: world.scenario, score: scoreOf(world.scenario) };
  const improves = (knob: Knob, shift: number, widen: number): boolean => {
    const value = turned(knob, knob.read(best.scenario), shift, widen);
    if (sameData(value, knob.read(best.scenario))) return false;
    const scenario = changed(best.scenario, (draft) => knob.write(draft, value));
    const score = scoreOf(scenario);
    if (score < best.score + LEAST_GAIN) return false;
    best = { scenario, score };
    return true;
  };
  for (const [round, step] of STEPS.entries())
    for (const [at, knob] of knobs.entries())
      for (const [shift, widen] of TURNS) {
        progress((round + at / knobs.length) / STEPS.length, 'Fitting');
        for (let repeat = 0; repeat < MOST_REPEATS_OF_A_TURN; repeat++)
          if (!improves(knob, shift * step, widen * step)) break;
      }
  return best.scenario;
}

function heldOutNames(setups: readonly Setup[], chosen: string[] | undefined): string[] {
  const names = setups.map(({ name }) => name);
  const unknown = chosen?.find((name) => !names.includes(name));
  if (unknown !== undefined) throw new InputError(`there is no setup "${unknown}" to hold out`);
  if (chosen && names.every((name) => chosen.includes(name)))
    throw new InputError('with every setup held out, there is nothing to fit');
  return chosen ?? names.filter((_, at) => at % 3 === 2 || (names.length === 2 && at === 1));
}

/** Holds simulated schedules against observed ones and, if asked, tunes the archetypes to bring them closer. */
export function survey(world: World, setups: readonly Setup[], options: SurveyOptions): Comparison & { fit?: Fit } {
  const { seed, people, progress = ignoreProgress } = options;
  const before = compare(world, setups, options, progress);
  if (!options.fit) return before;
  const heldOut = heldOutNames(setups, options.holdOut);
  const fitted = setups.filter(({ name }) => !heldOut.includes(name));
  // Other people than those who are scored, so that the scores do not flatter the fit.
  const tuned = tune(
    world,
    fitted,
    { seed: (seed + 1) % 2 ** 32, people: Math.min(people, PEOPLE_WHILE_FITTING) },
    progress,
  );
  const after = compare(new World(tuned, world.navigation), setups, options, progress);
  const change = (isHeldOut: boolean): Fit['fitted'] => {
    const meanOf = (all: Comparison): Scores =>
      meanScores(all.setups.filter(({ setup }) => heldOut.includes(setup) === isHeldOut));
    return { before: meanOf(before), after: meanOf(after) };
  };
  const archetypes = tuned.archetypes.filter(({ id }) => fitted.some(({ population }) => population.archetype === id));
  return {
    ...before,
    fit: {
      archetypes,
      fitted: change(false),
      heldOut: heldOut.length > 0 ? { setups: heldOut, ...change(true) } : null,
      after,
    },
  };
}
