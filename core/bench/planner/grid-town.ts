/** The paper's places and three of its activities, on a drawn roadmap of the size that its Table 1 gives. */
import { townPeople } from '../../../resources/examples/town/people.ts';
import { uniformOf } from '../../agents/random.ts';
import type { DrawnRoadmap } from '../../scenario/map.ts';
import {
  type Activity,
  type ActivityNode,
  emptyScenario,
  type GroupNode,
  type Place,
  type Scenario,
} from '../../scenario/scenario.ts';

const SIDE = 75;
const SPACING_METRES = 10;
/** With the crossings, these make 5,754 nodes. */
const PLACE_COUNTS = { school: 1, mall: 2, bank: 2, bakery: 3, butcher: 2, workplace: 19, house: 100 };

function grid(): DrawnRoadmap {
  const coordinate = (steps: number, key: number): number => (steps + 0.7 * uniformOf(key, steps)) * SPACING_METRES;
  const indices = Array.from({ length: SIDE ** 2 }, (_, node) => node);
  return {
    nodes: indices.map((node) => ({
      id: `${node}`,
      at: [coordinate(node % SIDE, node), coordinate(Math.floor(node / SIDE), -node)],
    })),
    edges: indices.flatMap((node) => [
      ...(node % SIDE > 0 ? [{ from: `${node - 1}`, to: `${node}` }] : []),
      ...(node >= SIDE ? [{ from: `${node - SIDE}`, to: `${node}` }] : []),
    ]),
  };
}

function activities(): Activity[] {
  const task = (id: string): ActivityNode => ({ kind: 'task', task: id });
  const atHome = (id: string): ActivityNode => ({ kind: 'task', task: id, at: { own: 'home' } });
  const group = (kind: GroupNode['kind'], ...children: ActivityNode[]): ActivityNode => ({ kind, children });
  const [mall, cash, bread, meat] = ['shop-at-mall', 'get-cash', 'buy-bread', 'buy-meat'].map(task);
  const school: ActivityNode = { kind: 'task', task: 'collect-child', window: ['16:30', '16:35'] };
  const food = group('either', mall, group('sequence', cash, group('anyOrder', bread, meat)));
  const foodAndSchool = group(
    'either',
    group('anyOrder', food, school),
    group('sequence', mall, atHome('drop-bags'), school),
    group('sequence', cash, school, bread, meat),
  );
  return [
    { id: 'home', root: atHome('be-home') },
    { id: 'food', root: group('sequence', food, atHome('be-home')) },
    { id: 'food and school', root: group('sequence', foodAndSchool, atHome('be-home')) },
  ];
}

/** A population of `people` for each activity. */
export function gridTown(people: number): Scenario {
  const scenario = { ...emptyScenario('Grid town'), ...townPeople(), activities: activities() };
  const roadmap = grid();
  const types = Object.entries(PLACE_COUNTS).flatMap(([type, count]) => Array<string>(count).fill(type));
  scenario.map.roadmap = roadmap;
  scenario.places = types.map((type, index): Place => {
    const { id, at } = roadmap.nodes[Math.floor(uniformOf(index, 1) * roadmap.nodes.length)];
    return { id: `${type}-${index}`, type, at, node: id };
  });
  scenario.populations = scenario.activities.map(({ id }) => ({
    ...scenario.populations[0],
    id,
    activity: id,
    count: people,
    leave: '16:15',
  }));
  return scenario;
}
