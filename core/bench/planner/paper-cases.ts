/** The four cases of the paper's section 6.1, in the example town. */
import { buildTown } from '../../../resources/examples/town/town.ts';
import { effortSplit } from '../../planning/explain/why-this.ts';
import { planAgent } from '../../planning/plan.ts';
import type { PlannerKind, Schedule } from '../../planning/schedule.ts';
import type { Archetype, Population } from '../../scenario/scenario.ts';
import { Model } from '../../service/model.ts';

/** The paper gives no figures for its agent. These were searched for, so that one person shows all four effects. */
const UNHURRIED_PARENT: Archetype = {
  id: 'unhurried-parent',
  paces: [
    { id: 'walk', speed: 0.85, cost: 1 },
    { id: 'hurry', speed: 1.2, cost: 2 },
    { id: 'run', speed: 3, cost: 7.5 },
  ],
  waitCost: 0.8,
  tasks: { 'shop-at-mall': { effort: 0.9, penalty: 0.45 } },
};

const CASES: [id: string, planner: PlannerKind, leave: string, home: string][] = [
  ['a', 'exact', '16:15', 'house-26'],
  ['b', 'reactive', '16:15', 'house-26'],
  ['c', 'exact', '16:15', 'house-1'],
  ['d', 'exact', '16:25', 'house-26'],
];

export interface PaperCase extends Schedule {
  planner: PlannerKind;
  carrying: number;
}

export function paperCases(): PaperCase[] {
  const populations = CASES.map(
    ([id, , leave, home]): Population => ({
      id,
      archetype: UNHURRIED_PARENT.id,
      activity: 'school-run',
      count: 1,
      from: { place: 'workplace-1' },
      leave,
      own: { home },
    }),
  );
  const model = new Model({ ...buildTown(), archetypes: [UNHURRIED_PARENT], populations });
  return model.agents(1).map((agent, at) => {
    const planner = CASES[at][1];
    const schedule = planAgent(model.world(), agent, { planner });
    return { ...schedule, planner, carrying: effortSplit(model.world(), agent, schedule).carrying };
  });
}
