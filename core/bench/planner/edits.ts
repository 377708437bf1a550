/** How soon one person's schedule follows an edit. */
import { EXAMPLES } from '../../../resources/examples/index.ts';
import type { Agent } from '../../agents/agent.ts';
import { clockOf } from '../../common/clock.ts';
import { changed } from '../../planning/explain/changes.ts';
import { planAgent } from '../../planning/plan.ts';
import type { GroupNode, Scenario } from '../../scenario/scenario.ts';
import { Model } from '../../service/model.ts';
import { type Figure, medianOf, processorMillisecondsOf } from '../harness.ts';

const MOVES_OF_A_DRAG = 21;

type Edit = (draft: Scenario, move: number) => void;

/** As the probe does: a new model, the person drawn again, their schedule and its routes. */
function probe(model: Model, id: string): void {
  const [world, agent] = [model.world(), model.agent(1, id) as Agent];
  let from = agent.from;
  for (const { place, closedGates } of planAgent(world, agent).visits) {
    world.routerFor(agent, closedGates).route(world.placeIndex(from), world.placeIndex(place));
    from = place;
  }
}

function medianMsAfter(start: Model, id: string, edit: Edit): number {
  let model = start;
  const times = Array.from({ length: MOVES_OF_A_DRAG }, (_, move) => {
    const scenario = changed(start.scenario, (draft) => edit(draft, move + 1));
    return processorMillisecondsOf(() => {
      model = new Model(scenario, model);
      probe(model, id);
    });
  });
  return medianOf(times);
}

/** The first person, and the first place that they go to. */
function subjectOf(model: Model): { id: string; place: number; at: [number, number] } {
  const [agent] = model.agents(1);
  const place = model.world().placeIndex(planAgent(model.world(), agent).visits[0].place);
  return { id: agent.id, place, at: model.scenario.places[place].at };
}

export function replanFigures(model: Model): Figure[] {
  const { id, place } = subjectOf(model);
  const closing = (move: number): string => clockOf(17 * 3600 + 60 * move);
  const edits: Record<string, Edit> = {
    hours: (draft, move) => Object.assign(draft.places[place], { hours: `Mo-Sa 08:00-${closing(move)}` }),
    'the activity': (draft, move) =>
      Object.assign((draft.activities[0].root as GroupNode).children[0], { window: ['16:00', closing(move)] }),
    'the archetype': (draft, move) => Object.assign(draft.archetypes[0], { waitCost: move / 20 }),
  };
  return Object.entries(edits).map(([what, edit]) => ({
    name: `one person, after an edit of ${what}`,
    value: medianMsAfter(model, id, edit),
    unit: 'ms',
    atMost: 5,
  }));
}

export function probeFigures(): Figure[] {
  return EXAMPLES.flatMap(({ id: example, build }) => {
    const model = new Model(build());
    const {
      id,
      place,
      at: [x, y],
    } = subjectOf(model);
    const { floor } = model.scenario.places[place];
    const dragPlace: Edit = (draft, move) => Object.assign(draft.places[place], { at: [x + move / 20, y] });
    const dragWall: Edit = (draft, move) =>
      draft.map.walls.push({
        id: 'dragged',
        floor,
        path: [
          [x + 1 + move / 20, y - 2],
          [x + 1 + move / 20, y + 2],
        ],
      });
    return [
      {
        name: `probe in the ${example}, dragging a place`,
        value: medianMsAfter(model, id, dragPlace),
        unit: 'ms',
        atMost: 100,
      },
      {
        name: `probe in the ${example}, dragging a wall`,
        value: medianMsAfter(model, id, dragWall),
        unit: 'ms',
        atMost: 300,
      },
    ];
  });
}
