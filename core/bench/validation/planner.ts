import { cpus } from 'node:os';
import { buildTown } from '../../../resources/examples/town/town.ts';
import { countsOf } from '../../activity/summary.ts';
import { clockOf } from '../../common/clock.ts';
import { survey } from '../../planning/survey/fit.ts';
import type { Scores } from '../../planning/survey/representativeness.ts';
import { Model } from '../../service/model.ts';
import { readSetups } from '../../service/observations.ts';
import { gridTown } from '../planner/grid-town.ts';
import { missesOf, timePlanner } from '../planner/measure.ts';
import { paperCases } from '../planner/paper-cases.ts';
import { syntheticSurvey } from '../planner/synthetic-survey.ts';
import type { Section } from './support/section.ts';

const CALLS = 1000;
/** Situations, sequences, and milliseconds with and without the heuristic. */
const PUBLISHED = [
  [2, 1, 0.31, 0.88],
  [6, 3, 6.98, 13.55],
  [13, 8, 17.66, 28.2],
];

const percent = (value: number): string => `${value.toFixed(1)}%`;

function fourCases(): Section {
  const cases = paperCases();
  const [a, b, c, d] = cases;
  const rows = cases.map(({ population, planner, leave, visits, carrying, effort }) => [
    `(${population})`,
    planner,
    clockOf(leave),
    visits.map(({ place, pace }) => (pace === 'walk' ? place : `${place} (${pace})`)).join(', '),
    carrying.toFixed(0),
    effort?.toFixed(0) ?? '',
  ]);
  return {
    title: 'Planner: the four cases of the paper’s section 6.1',
    basis: 'fitted',
    text: `One parent leaves work in the example town. They must (a) take the mall beside the school, to carry the bags less
far, where (b) \`reactive\` takes the nearer one; (c) do other tasks if they live elsewhere; and (d) hurry to the bank
before school if they leave at 16:25. The paper gives neither its town nor its agent's figures, so the parent's were
searched for until one set showed all four (walking at 0.85 m/s, slower than the example's parents). This shows that the
model can produce the paper's effects, not that most people do.`,
    table: { header: ['case', 'planner', 'leaves', 'visits', 'carrying', 'effort'], rows },
    holds:
      a.visits[0].place === 'mall-2' &&
      b.visits[0].place === 'mall-1' &&
      c.visits[0].task === 'get-cash' &&
      d.visits[0].task === 'get-cash' &&
      d.visits[0].pace === 'hurry',
  };
}

function tableOne(): Section {
  const model = new Model(gridTown(CALLS));
  const world = model.world();
  const measured = model.scenario.activities.map(({ id }, at) => {
    const agents = model.agents(1).filter(({ activity }) => activity === id);
    // The paper computes its distances to the nearest places beforehand.
    timePlanner(world, agents, { planner: 'paper' });
    const { situations, sequences } = countsOf(world.agendaOf(id).automaton);
    const [guided, blind, exact] = [
      { planner: 'paper' } as const,
      { planner: 'paper', heuristic: false } as const,
      {},
    ].map((options) => timePlanner(world, agents, options).msEach);
    const gain = (withIt: number, without: number): string => percent(100 * (1 - withIt / without));
    const [itsSituations, itsSequences, withIt, without] = PUBLISHED[at];
    const times = [
      withIt,
      without,
      gain(withIt, without),
      guided.toFixed(2),
      blind.toFixed(2),
      gain(guided, blind),
      exact.toFixed(3),
    ];
    return {
      row: [situations, sequences, ...times].map(String),
      holds: situations === itsSituations && sequences === itsSequences && (itsSequences === 1 || exact < guided),
    };
  });
  const header = [
    'situations',
    'sequences',
    'published, with',
    'without',
    'gain',
    '`paper`, with',
    'without',
    'gain',
    '`exact`',
  ];
  return {
    title: 'Planner: the paper’s Table 1',
    basis: 'predicted',
    text: `Milliseconds of processor time a call, with and without the heuristic, over ${CALLS} calls on a jittered grid of
${world.routerFor(model.agents(1)[0]).graph.nodeCount} nodes with the paper's places. The activities are made to have the published numbers of situations and
sequences, and \`exact\` must be the fastest where there is a choice to make. These times do depend on the machine
(${cpus()[0]?.model.trim()}); the published ones come from another machine and another town. With one task at one place, our
\`paper\` follows only the shortest path, so the heuristic has nothing to save.`,
    table: { header, rows: measured.map(({ row }) => row) },
    holds: measured.every(({ holds }) => holds),
  };
}

function misses(): Section {
  const model = new Model(buildTown());
  // Those who are collected plan nothing of their own.
  const rows = model.scenario.populations
    .filter(({ joins }) => !joins)
    .flatMap(({ id }) => {
      const agents = model.agents(1).filter(({ population }) => population === id);
      const best = timePlanner(model.world(), agents, {}).schedules;
      return (['paper', 'reactive'] as const).map((planner) => {
        const { schedules } = timePlanner(model.world(), agents, { planner });
        const { foundWorse, foundNone, meanExcess, mostExcess } = missesOf(schedules, best);
        const isNeverBetter = schedules.every(
          ({ effort }, at) => (effort ?? Infinity) >= (best[at].effort ?? Infinity) - 1e-4,
        );
        return {
          cells: [`${agents.length} ${id}`, planner, ...[foundWorse, foundNone, meanExcess, mostExcess].map(percent)],
          isNeverBetter,
        };
      });
    });
  return {
    title: 'Planner: how often `paper` and `reactive` miss the optimum',
    basis: 'predicted',
    text: `Every adult in the example town, against \`exact\`, which neither may beat. The excess is in effort, among those for whom
a worse schedule was found. \`paper\` loses where its filter prefers an earlier, cheaper state that then carries more or
waits longer.`,
    table: {
      header: ['people', 'planner', 'worse', 'none found', 'mean excess', 'greatest excess'],
      rows: rows.map(({ cells }) => cells),
    },
    holds: rows.every(({ isNeverBetter }) => isNeverBetter),
  };
}

function representativeness(): Section {
  const model = new Model(buildTown());
  const setups = readSetups(model.scenario, { name: 'synthetic.csv', bytes: Buffer.from(syntheticSurvey(10, 31)) });
  const { fit } = survey(model.world(), setups, { seed: 1, people: CALLS, fit: true });
  if (!fit?.heldOut) throw new Error('Ten setups leave some to hold out');
  const row = (label: string, scores: Scores): string[] => [
    label,
    ...[scores.intersection, scores.neverGenerated, scores.neverObserved].map((share) => percent(100 * share)),
  ];
  const rows = Object.entries({ fitted: fit.fitted, 'held out': fit.heldOut }).flatMap(([which, { before, after }]) => [
    row(`${which}, before`, before),
    row(`${which}, after`, after),
  ]);
  return {
    title: 'Planner: representativeness, on synthetic observations',
    basis: 'fitted',
    text: `The human answers behind the paper's section 6.2 are not public, so its figure cannot be checked. These observations
are synthetic: in each of ten setups in the example town, the choices of 31 simulated parents who mind waiting and malls
less than the example's do. The fit sees seven setups, and must gain on the other three. This tests the measure and the
fit; it says nothing about how well the model describes real people.`,
    table: { header: ['setups', 'in common', 'never generated', 'never observed'], rows },
    holds: fit.heldOut.after.intersection > fit.heldOut.before.intersection,
  };
}

export async function run(): Promise<Section[]> {
  return [fourCases(), tableOne(), misses(), representativeness()];
}
